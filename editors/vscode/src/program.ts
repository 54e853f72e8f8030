import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { workspace } from "vscode";
import { behindShim } from "./shim";

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The full path of chip. The folder of .NET tools is searched too, since an editor started from a menu often lacks it on its path. */
export function findProgram(): string | undefined {
  const name = workspace.getConfiguration("chipscript").get("path", "chip").replace(/^~(?=[\\/])/, homedir());
  const folders = [...(process.env.PATH ?? "").split(delimiter).filter(isAbsolute), join(homedir(), ".dotnet", "tools")];
  const candidates = isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name));
  const endings = process.platform === "win32" ? [".exe", ".cmd", ""] : [""];
  const files = candidates.flatMap((path) => endings.map((ending) => path + ending)).filter(isProgram);
  return files.flatMap((path) => behindShim(path) ?? []).find(isProgram);
}
