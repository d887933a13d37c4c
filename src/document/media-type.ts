function essence(mediaType: string): string {
  return (mediaType.split(';')[0] ?? '').trim().toLowerCase();
}

/** `application/json` and its relatives, such as `application/problem+json; charset=utf-8`. */
export function isJsonMediaType(mediaType: string): boolean {
  return /[/+]json$/.test(essence(mediaType));
}

/** Media types whose bodies are bytes rather than text. */
export function isBinaryMediaType(mediaType: string): boolean {
  const type = essence(mediaType);
  if (/\+(json|xml)$/.test(type)) return false;
  return (
    /^(image|audio|video|font)\//.test(type) ||
    /^application\/(x-)?(octet-stream|pdf|zip|gzip|tar|gtar|bzip2|7z-compressed|wasm|msword|binary)$/.test(
      type,
    ) ||
    /^application\/vnd\.(ms-|openxmlformats-|oasis\.opendocument\.)/.test(type)
  );
}
