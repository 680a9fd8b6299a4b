// Thin lines of one colour, drawn straight into pixels. For thousands of edges this is many times
// faster than a canvas's stroker, and it can stop at any moment.

export class Raster {
  readonly image: ImageData;
  /** The image's alpha channel is every fourth of these. */
  private readonly bytes: Uint8Array;
  /** Cells in which a line shorter than the cell has been drawn. */
  private readonly specks: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.image = new ImageData(width, height);
    this.bytes = new Uint8Array(this.image.data.buffer);
    this.specks = new Uint8Array(width * height);
  }

  clear(rgb: number) {
    const [pixel] = new Uint32Array(Uint8Array.of(rgb >> 16, rgb >> 8, rgb, 0).buffer);
    new Uint32Array(this.bytes.buffer).fill(pixel!);
    this.specks.fill(0);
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
      if (x0 <= x1) this.sweep(x0, y0, x1, y1, thickness, width, height, 4, 4 * width);
      else this.sweep(x1, y1, x0, y0, thickness, width, height, 4, 4 * width);
    } else if (y0 <= y1) this.sweep(y0, x0, y1, x1, thickness, height, width, 4 * width, 4);
    else this.sweep(y1, x1, y0, x0, thickness, height, width, 4 * width, 4);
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
      let at = along * stride + (low | 0) * strideAcross + 3;
      for (let across = low | 0; across < high; across++, at += strideAcross) {
        const cover = (across + 1 < high ? across + 1 : high) - (across > low ? across : low);
        const alpha = (255 * cover) | 0;
        if (alpha > bytes[at]!) bytes[at] = alpha;
      }
    }
  }
}
