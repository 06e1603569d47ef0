// Share links.

export { readLink, type Shared } from "../formats/link/index.ts";
