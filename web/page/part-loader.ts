// The site's scripts are classic ones, since module scripts fail from file:// and in sandboxed
// frames. The build wraps each chunk as a factory that registers itself, makes every `import()`
// wait for `load`, and puts this loader at the end of prize-forest.js.

export interface Manifest {
  /** The global that the chunks register in. It differs by build, so versions never mix. */
  registry: string;
  entry: string;
  /** For each script, all the scripts that must be present for it to run, itself included. */
  needs: Record<string, string[]>;
  /** The length of each script but the entry. */
  sizes: Record<string, number>;
}

/** What the chunks know as `siteLoader`. */
export interface Loader {
  manifest: Manifest;
  /** The address of prize-forest.js, or "" if it is inline. */
  url: string;
  factories: Record<string, Factory | undefined>;
  load: (file: string) => Promise<void>;
  start: typeof start;
}

interface Module {
  exports: object;
}

type Factory = (
  module: Module,
  exports: object,
  require: (path: string) => object,
  loader: Loader,
) => void;

/** It refers to nothing outside itself, so its text can be copied into a single file. */
export function start(manifest: Manifest): void {
  const { registry, entry, needs } = manifest;
  const factories = Reflect.get(globalThis, registry) as Record<string, Factory | undefined>;
  const own = document.currentScript as HTMLScriptElement | null;
  const modules = new Map<string, Module>();
  const fetching = new Map<string, Promise<void>>();

  function require(path: string): object {
    const file = path.replace("./", "");
    let module = modules.get(file);
    if (!module) {
      modules.set(file, (module = { exports: {} }));
      factories[file]?.(module, module.exports, require, loader);
    }
    return module.exports;
  }

  function fetchScript(file: string): Promise<void> {
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(`${file} could not be loaded.`));
      if (!own?.src) return fail();
      const script = document.createElement("script");
      script.src = new URL(`${file}?${registry}`, own.src).href;
      script.nonce = own.nonce;
      script.onload = script.onerror = (): void => {
        script.remove();
        if (factories[file]) resolve();
        else fail();
      };
      document.head.append(script);
    });
  }

  function fetchOnce(file: string): Promise<void> {
    // A failure is forgotten, so that the next call tries again.
    const pending = fetching.get(file) ?? fetchScript(file).finally(() => fetching.delete(file));
    fetching.set(file, pending);
    return pending;
  }

  async function load(file: string): Promise<void> {
    await Promise.all(needs[file].filter((needed) => !factories[needed]).map(fetchOnce));
  }

  const loader: Loader = { manifest, url: own?.src ?? "", factories, load, start };
  require(entry);
}
