// Small marks of one colour, drawn straight into pixels. For thousands of marks this is many times
// faster than a canvas's own drawing, and it can stop at any moment.

export class Raster {
  /** How much of each pixel is covered, out of 255. Padded, to be read four pixels at a time. */
  private readonly bytes: Uint8Array;
  /** Cells in which a line shorter than the cell has been drawn. */
  private readonly specks: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.bytes = new Uint8Array(4 * Math.ceil((width * height) / 4));
    this.specks = new Uint8Array(width * height);
  }

  clear() {
    this.bytes.fill(0);
    this.specks.fill(0);
  }

  /** Lays a colour over an opaque image of the same size, wherever marks have been drawn. */
  blendInto(image: Pick<ImageData, "data">, rgb: number, opacity: number) {
    const { bytes } = this;
    const fours = new Int32Array(bytes.buffer);
    const pixels = new Int32Array(image.data.buffer);
    const ink = new Int32Array(Uint8Array.of(rgb >> 16, rgb >> 8, rgb, 255).buffer)[0]!;
    const inkEven = ink & 0xff00ff;
    const inkOdd = (ink >>> 8) & 0xff00ff;
    const scale = Math.round(258 * opacity);
    for (let four = 0; four < fours.length; four++) {
      const covered = fours[four];
      if (covered === 0) continue;
      if (covered === -1 && opacity === 1) {
        pixels[4 * four] = pixels[4 * four + 1] = pixels[4 * four + 2] = pixels[4 * four + 3] = ink;
        continue;
      }
      for (let at = 4 * four; at < 4 * four + 4; at++) {
        // Out of 256. Each product mixes two channels at once.
        const share = (bytes[at]! * scale) >> 8;
        if (share === 0) continue;
        const under = pixels[at]!;
        const even = Math.imul(inkEven, share) + Math.imul(under & 0xff00ff, 256 - share);
        const odd = Math.imul(inkOdd, share) + Math.imul((under >>> 8) & 0xff00ff, 256 - share);
        pixels[at] = ((even >>> 8) & 0xff00ff) | (odd & 0xff00ff00);
      }
    }
  }

  disc(x: number, y: number, radius: number) {
    const { bytes, width, height } = this;
    const right = Math.min(width, x + radius + 1);
    const bottom = Math.min(height, y + radius + 1);
    for (let row = Math.max(0, Math.floor(y - radius - 1)); row < bottom; row++) {
      for (let column = Math.max(0, Math.floor(x - radius - 1)); column < right; column++) {
        const across = column + 0.5 - x;
        const down = row + 0.5 - y;
        const cover = 255 * Math.min(1, radius + 0.5 - Math.sqrt(across * across + down * down));
        if (cover > bytes[row * width + column]!) bytes[row * width + column] = cover;
      }
    }
  }

  /** Covers the pixels whose centres are inside. The edges are rough, for an outline to hide. */
  polygon(ring: ArrayLike<number>, density: number) {
    const { bytes, width, height } = this;
    let top = Infinity;
    let bottom = -Infinity;
    for (let at = 1; at < ring.length; at += 2) {
      top = Math.min(top, ring[at]! * density);
      bottom = Math.max(bottom, ring[at]! * density);
    }
    const crossings: number[] = [];
    for (let row = Math.max(0, Math.round(top)); row < Math.min(height, bottom - 0.5); row++) {
      const y = (row + 0.5) / density;
      let count = 0;
      for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
        const from = ring[before + 1]!;
        const to = ring[at + 1]!;
        if (from <= y === to <= y) continue;
        const x = ring[before]! + ((y - from) / (to - from)) * (ring[at]! - ring[before]!);
        const column = Math.min(width, Math.max(0, Math.round(x * density)));
        let place = count++;
        for (; place > 0 && crossings[place - 1]! > column; place--)
          crossings[place] = crossings[place - 1]!;
        crossings[place] = column;
      }
      for (let at = 0; at < count; at += 2) {
        const end = row * width + crossings[at + 1]!;
        for (let pixel = row * width + crossings[at]!; pixel < end; pixel++) bytes[pixel] = 255;
      }
    }
  }

  line(x0: number, y0: number, x1: number, y1: number, thickness: number) {
    const { width, height } = this;
    const dx = Math.abs(x1 - x0);
    const dy = Math.abs(y1 - y0);
    if (dx + dy < 0.5) {
      if (x0 < 0 || y0 < 0 || x0 >= width || y0 >= height) return;
      if (this.specks[(y0 | 0) * width + (x0 | 0)]!++ > 1) return;
    }
    if (dx >= dy) {
      if (x0 <= x1) this.sweep(x0, y0, x1, y1, thickness, width, height, 1, width);
      else this.sweep(x1, y1, x0, y0, thickness, width, height, 1, width);
    } else if (y0 <= y1) this.sweep(y0, x0, y1, x1, thickness, height, width, width, 1);
    else this.sweep(y1, x1, y0, x0, thickness, height, width, width, 1);
  }

  /** Walks the axis along which the line is longer, covering a few pixels across at each step. */
  private sweep(
    start: number,
    startAcross: number,
    end: number,
    endAcross: number,
    thickness: number,
    length: number,
    breadth: number,
    stride: number,
    strideAcross: number,
  ) {
    const { bytes } = this;
    const slope = end > start ? (endAcross - startAcross) / (end - start) : 0;
    const half = (thickness / 2) * Math.sqrt(1 + slope * slope);
    const last = Math.min(length - 1, Math.floor(end));
    for (let along = Math.max(0, Math.floor(start)); along <= last; along++) {
      const middle = startAcross + slope * (along + 0.5 - start);
      const low = middle > half ? middle - half : 0;
      const high = middle + half < breadth ? middle + half : breadth;
      let at = along * stride + (low | 0) * strideAcross;
      for (let across = low | 0; across < high; across++, at += strideAcross) {
        const cover = (across + 1 < high ? across + 1 : high) - (across > low ? across : low);
        const alpha = (255 * cover) | 0;
        if (alpha > bytes[at]!) bytes[at] = alpha;
      }
    }
  }
}
