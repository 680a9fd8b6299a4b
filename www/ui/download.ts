/** Long enough for any browser to have started reading the file. */
const LIFETIME = 60_000;

export function download(contents: Blob, name: string) {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LIFETIME);
}
