import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * The program to start for a file. A .NET tool may be installed as a batch file, which only a shell can run, so the
 * program that it names is taken instead. Undefined for any other batch file.
 */
export function behindShim(path: string): string | undefined {
  if (!/\.(cmd|bat)$/i.test(path)) return path;
  const target = /^"%~dp0([^"]+\.exe)" %\*\s*$/im.exec(readFileSync(path, "utf8"))?.[1];
  return target && join(dirname(path), ...target.split("\\"));
}
