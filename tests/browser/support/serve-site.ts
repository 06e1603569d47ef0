// The server behind `baseURL`. Its strict policy holds every test of the site to that policy.
import { serve, STRICT_POLICY } from "./server.ts";

const { url } = await serve({ headers: { "content-security-policy": STRICT_POLICY } });
console.log(url);
