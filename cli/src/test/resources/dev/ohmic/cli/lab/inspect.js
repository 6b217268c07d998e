// Opens pages in frames of several widths, and posts a line for each with the faults that a reader would meet.
// The query has the pages, the widths, and the figures to save as page/figure/width.
const query = new URLSearchParams(location.search);

async function open(name, width) {
  const frame = Object.assign(document.createElement("iframe"), { src: name + ".html", width, height: 900 });
  frame.scrolling = "no";
  await new Promise(loaded => document.body.appendChild(frame).onload = loaded);
  return frame;
}

const boxOf = element => element.getBoundingClientRect();
const isShown = element => boxOf(element).width > 0;
const shown = (root, selector) => [...root.querySelectorAll(selector)].filter(isShown);
const styleOf = element => element.ownerDocument.defaultView.getComputedStyle(element);

// A text's box is that of its line, which is a little larger than its glyphs.
const SLACK = 1;

function overlap(a, b) {
  return Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK
    && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
}

function contains(outer, inner) {
  return inner.left > outer.left - SLACK && inner.right < outer.right + SLACK
    && inner.top > outer.top - SLACK && inner.bottom < outer.bottom + SLACK;
}

function* figureFaults(figure) {
  const drawings = shown(figure, "svg");
  if (drawings.length !== 1) yield `${drawings.length} drawings of ${figure.id}`;
  for (const svg of drawings) {
    const scale = boxOf(svg).width / svg.getAttribute("width");
    const texts = [...svg.querySelectorAll("text")].map(text => ({ text, words: text.textContent, box: boxOf(text) }));
    for (const [k, { text, words, box }] of texts.entries()) {
      if (!contains(boxOf(svg), box)) yield `cut off: ${words}`;
      if (scale * parseFloat(styleOf(text).fontSize) < 10) yield `small: ${words}`;
      if (words.includes("  ") && text.getNumberOfChars() < words.length) yield `blanks lost: ${words}`;
      for (const other of texts.slice(0, k)) {
        if (overlap(box, other.box)) yield `overlap: ${other.words} and ${words}`;
      }
    }
    for (const use of svg.querySelectorAll("use")) {
      if (use.getBBox().width === 0) yield `empty panel in ${figure.id}`;
    }
  }
}

function* pageFaults(page, width) {
  for (const figure of page.querySelectorAll("figure")) yield* figureFaults(figure);
  for (const element of shown(page, "h1, h2, p, th, td, figcaption, span, button, a, pre, footer")) {
    if (parseFloat(styleOf(element).fontSize) < 10) yield `small: ${element.textContent}`;
    if (element.textContent.includes("  ") && !element.innerText.includes("  ")) yield `blanks lost: ${element.textContent}`;
  }
  for (const cell of page.querySelectorAll("tr > :last-child")) {
    const edge = Math.min(width, boxOf(cell.closest("table").parentNode).right);
    if (!isShown(cell) || boxOf(cell).right > edge + SLACK) yield `hidden column: ${cell.textContent}`;
  }
  for (const cell of page.querySelectorAll("td.number")) {
    const text = page.createRange();
    text.selectNodeContents(cell);
    const lines = new Set([...text.getClientRects()].map(box => Math.round(box.top))).size;
    if (lines > 3 && lines > cell.textContent.split(" ").length - 1) yield `a word to a line: ${cell.textContent}`;
  }
  for (const button of page.querySelectorAll(".save > *")) {
    if (Math.min(boxOf(button).width, boxOf(button).height) < (width < 1000 ? 44 : 24)) yield `hard to tap: ${button.textContent}`;
  }
  if (page.documentElement.scrollWidth > width) yield "too wide";
  if (page.querySelector("img, link, iframe, [src], [*|href]:not([*|href^='data:']):not([*|href^='#'])")) yield "refers outside";
  if (page.scripts.length > 1) yield "extra scripts";
}

async function inspect(name, width) {
  const frame = await open(name, width);
  const page = frame.contentDocument;
  const line = `${name} at ${width}: ${page.querySelectorAll("figure").length} figures, `
    + `${page.querySelectorAll(".save > *").length} links, faults [${[...new Set(pageFaults(page, width))].join("; ")}], `
    + `heading ${page.querySelector("h1").textContent}`;
  frame.remove();
  return line;
}

// Browsers drop a download that follows another too closely, so this waits until the server has seen each file.
async function save(name, figure, width) {
  const page = (await open(name, width)).contentDocument;
  for (const link of page.getElementById(figure).querySelectorAll(".save > *")) {
    link.click();
    await fetch(`saved/${figure}.${link.textContent.toLowerCase()}`);
  }
}

async function run() {
  const lines = [];
  for (const name of query.get("pages").split(",")) {
    for (const width of query.get("widths").split(",")) lines.push(await inspect(name, Number(width)));
  }
  for (const figure of query.get("save").split(",")) await save(...figure.split("/"));
  return lines.join("\n");
}

run().catch(error => `${error}\n${error.stack}`).then(body => fetch("result", { method: "POST", body }));
