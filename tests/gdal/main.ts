/* npm run test:gdal
   GDAL writes one village in many formats and reference systems, and reads each answer back. Needs ogr2ogr. */
import { deepStrictEqual, ok } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../scripts/shell.js";
import { greatCircleKm } from "../../web/formats/globe.ts";
import { around, village } from "../support/village.ts";

const folder = mkdtempSync(join(tmpdir(), "prizeforest-"));
const run = (program: string, args: string[], cwd = folder) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });

function answer(args: string[], cwd = folder): string {
  const out = join(folder, "answer.geojson");
  const command = join(ROOT, "dist/cli/prizeforest.js");
  run(process.execPath, [command, "convert", ...args, "--to", "geojson", "--out", out], cwd);
  return out;
}

/** As GDAL understands the file, in longitude and latitude if it has a reference system. */
const featuresOf = (file: string, ...options: string[]) =>
  JSON.parse(run("ogr2ogr", ["-f", "GeoJSON", "/vsistdout/", file, ...options])).features;
const IN_DEGREES = ["-t_srs", "EPSG:4326"];
const metres = (...line) => 1000 * greatCircleKm(line);

const AS_WKT = ["-lco", "GEOMETRY=AS_WKT"];
/** Where the village lies; then for the streets and the houses, a file, its EPSG code and GDAL's options. */
// prettier-ignore
const TRIALS = [
  [[9, 50], ["s.shp", 25832], ["h.shp", 25832]],
  [[9, 50], ["s.shp.zip", 25832, "-lco", "ENCODING=UTF-8"], ["h.gpkg", 4326]],
  [[9, 50], ["s.shp", 4326, "-dim", "XYZM"], ["h.gpkg", 3857, "-dim", "XYZ", "-nlt", "MULTIPOLYGON"]],
  [[9, 50], ["s.gpkg", 3857, "-nlt", "MULTILINESTRING"], ["h.shp", 3035]],
  [[9, 50], ["s.csv", 4326, ...AS_WKT], ["h.csv", 4326, ...AS_WKT, "-lco", "SEPARATOR=SEMICOLON"]],
  [[9, 50], ["s.geojson", 25832], ["h.csv", 25832, ...AS_WKT]],
  [[9, 50], ["s.shp", 31467], ["h.gpkg", 25832]],
  [[-1.5, 52], ["s.shp", 27700], ["h.gpkg", 27700]],
  [[-1.5, 52], ["s.geojson", 4326], ["h.shp", 4277]],
  [[5.4, 52], ["s.shp", 28992], ["h.geojson", 4326]],
  [[5.4, 52], ["s.gpkg", 28992], ["h.shp", 28992]],
  [[7.5, 47], ["s.shp", 2056], ["h.geojson", 4326]],
  [[4.5, 50.8], ["s.shp", 31370], ["h.geojson", 4326]],
  [[11, 44], ["s.shp", 3003], ["h.geojson", 4326]],
  [[23.7, 38], ["s.shp", 2100], ["h.geojson", 4326]],
  [[2.5, 47], ["s.shp", 27572], ["h.geojson", 4326]],
  [[16.3, 48.2], ["s.shp", 31256], ["h.geojson", 4326]],
  [[2.5, 47], ["s.shp", 2154], ["h.geojson", 4326]],
  [[-73.9, 40.7], ["s.shp", 2263], ["h.gpkg", 4269]],
  [[145, -37.8], ["s.gpkg", 7855], ["h.shp", 4326]],
] as const;

/** Two libraries may choose different published shifts between datums. */
const MOST_METRES = 3;

function tryVillage([[longitude, latitude], ...layers]: (typeof TRIALS)[number]): string {
  const given = village(40, around(longitude, latitude));
  const [streets, houses] = layers.map(([file, code, ...options], i) => {
    writeFileSync(join(folder, "given.geojson"), i === 0 ? given.streets : given.houses);
    rmSync(join(folder, file), { force: true });
    for (const end of ["cpg", "dbf", "prj"])
      rmSync(join(folder, `${file[0]}.${end}`), { force: true });
    run("ogr2ogr", [file, "given.geojson", "-t_srs", `EPSG:${code}`, ...options]);
    return file;
  });
  const found = featuresOf(
    answer([streets, "--with", houses, "--penalty", "required"]),
    ...IN_DEGREES,
  );
  let worst = 0;
  for (const { geometry, properties } of JSON.parse(given.houses).features) {
    const [a, , c] = geometry.coordinates[0];
    const house = found.find((feature) => feature.properties.house === properties.house);
    worst = Math.max(
      worst,
      metres(house.geometry.coordinates, [(a[0] + c[0]) / 2, (a[1] + c[1]) / 2]),
    );
    deepStrictEqual([house.properties.village, house.properties.built], [properties.village, true]);
  }
  const links = found.filter(({ properties }) => properties.is_link);
  deepStrictEqual(links.length, 40);
  const [first] = JSON.parse(given.streets).features;
  const street = found.find(({ properties }) => properties.street === first.properties.street);
  worst = Math.max(worst, metres(street.geometry.coordinates[0], first.geometry.coordinates[0]));
  ok(worst < MOST_METRES, `a feature is ${worst.toFixed(1)} m from its place`);
  return `within ${worst.toFixed(2)} m`;
}

/** Each end of the lines that GDAL finds in the input is a point of the answer. */
function tryCase(args: string[]): string {
  const cases = join(ROOT, "tests/cases/maps");
  const out = answer(args, cases);
  const options = /\.(?:csv|json)$/.test(args[0]) ? [] : IN_DEGREES;
  const found = featuresOf(out, ...options).map(({ geometry }) => geometry.coordinates);
  const expected = args[0].endsWith(".json")
    ? JSON.parse(readFileSync(join(cases, args[0]), "utf8")).elements.flatMap(({ id, lon, lat }) =>
        [1, 4, 5].includes(id) ? [[lon, lat]] : [],
      )
    : featuresOf(
        join(cases, args[0]),
        ...options,
        ...(args.includes("--straight")
          ? ["-oo", "X_POSSIBLE_NAMES=x", "-oo", "Y_POSSIBLE_NAMES=y"]
          : []),
      ).flatMap(({ geometry: { type, coordinates } }) =>
        type === "Point" ? [coordinates] : [coordinates[0], coordinates.at(-1)],
      );
  ok(expected.length > 0);
  for (const [x, y] of expected)
    ok(
      found.some((at) => Math.hypot(at[0] - x, at[1] - y) < 1e-7),
      `nothing lies at ${x}, ${y}`,
    );
  return `${expected.length} places`;
}

function report(name: string, attempt: () => string): void {
  try {
    console.log(`ok    ${name}: ${attempt()}`);
  } catch (error) {
    console.log(`FAIL  ${name}: ${error.message}`);
    process.exitCode = 1;
  }
}

try {
  for (const trial of TRIALS)
    report(
      trial
        .slice(1)
        .map(([file, code]) => `${file} in ${code}`)
        .join(", "),
      () => tryVillage(trial),
    );
  for (const line of readFileSync(join(ROOT, "tests/cases/maps.jsonl"), "utf8")
    .trim()
    .split("\n")) {
    const { name, arguments: args } = JSON.parse(line);
    // That one has no positions.
    if (name !== "several-sources") report(name, () => tryCase(args));
  }
} finally {
  rmSync(folder, { recursive: true });
}
