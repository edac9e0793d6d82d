import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { MAX_INPUT_BYTES } from "../core/problem/limits.ts";

/** Deflate expands at most about a thousandfold, so a chunk this small cannot overshoot the limit by much. */
const CHUNK = 1024;

/** Text as raw DEFLATE in base64url. */
export function pack(text: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(text)), true));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function unpack(packed: string): { text: string } | { code: "packed-damaged" | "link-too-large" } {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  const inflate = new Inflate((bytes, isLast) => {
    size += bytes.length;
    text += decoder.decode(bytes, { stream: !isLast });
  });
  try {
    const bytes = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    for (let start = 0; start < bytes.length; start += CHUNK) {
      inflate.push(bytes.subarray(start, start + CHUNK), start + CHUNK >= bytes.length);
      if (size > MAX_INPUT_BYTES) return { code: "link-too-large" };
    }
  } catch {
    return { code: "packed-damaged" };
  }
  return size > 0 ? { text } : { code: "packed-damaged" };
}
