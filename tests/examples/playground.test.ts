import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { playgroundBundleUrl, playgroundFiles } from "../../src/examples/playground.js";
import { chromiumPath, launchChromium } from "../site/chromium.js";
import { examplesComment, projectOf } from "./run.js";

const files = {
  "coins.sld": "(define-library (coins) (import (scheme base)) (export cent) (begin (define cent 1/100)))",
  "streams.sls": "(library (srfi :41) (export n) (import (rnrs)) (define n 41))",
  "shop/till.sld": `${examplesComment("(import (coins) (srfi 41)) (define float 50)", '(let loop () (display "flood") (loop))', "(set! float (double float))", "float")}
    (define-library (shop till) (import (scheme base)) (export double)
      (begin (define (double x) #((tests (test-eqv 2 (double 1)))) (* 2 x))))`,
};

test("the engine is shipped, with its notice, only when it evaluated an example", async () => {
  expect(playgroundFiles(await projectOf(files, { examples: false }))).toEqual([]);
  const shipped = playgroundFiles(await projectOf(files));
  expect(shipped.map(({ url }) => url.replace("_parendoc/engine/", "")).sort()).toEqual([
    "NOTICE.txt",
    "pages/shop/till.json",
    "petite.boot.gz",
    "petite.js",
    "petite.wasm",
    "runtime.json",
    "worker.js",
  ]);
  expect(String(shipped.find(({ url }) => url.endsWith("NOTICE.txt"))?.content)).toContain("Apache License");
});

test.skipIf(!chromiumPath)(
  "the worker runs edited examples in Chromium, from a host that sets no headers",
  async () => {
    const served = new Map(
      playgroundFiles(await projectOf(files)).map(({ url, content }) => [`/docs/${url}`, content]),
    );
    served.set("/", "<!doctype html>");
    const server = createServer(({ url = "" }, response) => {
      const type = url === "/" ? "text/html" : url.endsWith(".js") ? "text/javascript" : "application/octet-stream";
      response.writeHead(served.has(url) ? 200 : 404, { "content-type": type }).end(served.get(url));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const browser = await launchChromium();
    onTestFinished(async () => {
      await browser.close();
      server.close();
    });
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const page = await browser.newPage();
    await page.goto(origin);
    const worker = await page.evaluateHandle(() => new Worker("/docs/_parendoc/engine/worker.js", { type: "module" }));
    const run = (index: number, code: string, page = "shop/till.html") =>
      worker.evaluate(
        (worker, request) =>
          new Promise((resolve, reject) => {
            worker.onmessage = ({ data }) => resolve(data);
            worker.onerror = ({ message }) => reject(message);
            worker.postMessage(request);
          }),
        { bundle: `${origin}/docs/${playgroundBundleUrl(page)}`, index, code },
      );

    expect(await run(3, '(import (srfi 1)) (display "é") (values float (iota 2))')).toEqual({
      status: "ok",
      values: ["100", "(0 1)"],
      stdout: "é",
      stderr: "",
    });
    expect(await run(0, "float")).toMatchObject({ status: "error", message: "unbound name: float" });
    expect(await run(0, "(import (coins)) cent")).toMatchObject({ values: ["1/100"] });
    expect(await run(0, "(import (srfi 41)) n")).toMatchObject({ values: ["41"] });
    expect(await run(4, "(test-eqv 3 (double 1))")).toMatchObject({
      test: { passed: false, expected: "3", actual: "2" },
    });
    expect(await run(0, "(car")).toMatchObject({ status: "error" });
    expect(await run(0, "(import (absent))")).toMatchObject({
      status: "error",
      message: "there is no library (absent)",
    });
    expect(await run(0, '(let loop () (display "flood") (loop))')).toMatchObject({
      message: "it reached the output limit of 64000 bytes",
    });
    expect(await run(0, "1", "absent.html")).toMatchObject({
      status: "not-evaluated",
      message: expect.stringContaining("404"),
    });
  },
);
