import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { transformSync } from "esbuild";

const { code } = transformSync(readFileSync(new URL("../src/shim.ts", import.meta.url), "utf8"), { loader: "ts" });
const { behindShim } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

test("a batch file is never started, but the program that a tool's shim names is", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "chip-shim-"));
  context.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "chip.cmd"), '@echo off\r\n"%~dp0.store\\chipscript\\0.1.0\\chip.exe" %*\r\n');
  writeFileSync(join(folder, "other.cmd"), "@dotnet run %*\r\n");
  assert.equal(behindShim(join(folder, "chip.cmd")), join(folder, ".store/chipscript/0.1.0/chip.exe"));
  assert.equal(behindShim(join(folder, "other.cmd")), undefined);
  assert.equal(behindShim(join(folder, "chip.exe")), join(folder, "chip.exe"));
});
