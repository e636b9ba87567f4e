// Zooming, searching, filtering and sorting. The page is complete without them.
function control(text, attributes, onInput) {
  const label = document.createElement("label");
  const input = Object.assign(document.createElement("input"), attributes);
  input.addEventListener("input", () => onInput(input.value));
  label.append(text, input);
  return label;
}

for (const frame of document.querySelectorAll(".network")) {
  const svg = frame.querySelector("svg");
  const isMap = frame.classList.contains("map");
  const most = Math.max(isMap ? 8 : 3, (2 * svg.viewBox.baseVal.width) / frame.clientWidth);
  // From afar, labels are specks that hide the symbols.
  const suit = () => {
    const scale = svg.getScreenCTM()?.a || 1;
    svg.classList.toggle("far", scale < 0.45 && !isMap);
    svg.style.setProperty("--boost", isMap ? Math.min(1.3, 1 / scale) : Math.min(2, 0.45 / scale));
  };
  const magnify = (zoom) => {
    const x = (frame.scrollLeft + frame.clientWidth / 2) / frame.scrollWidth;
    const y = (frame.scrollTop + frame.clientHeight / 2) / frame.scrollHeight;
    svg.classList.toggle("zoomed", zoom > 1);
    svg.style.width = 100 * zoom + "%";
    frame.scrollTo(x * frame.scrollWidth - frame.clientWidth / 2, y * frame.scrollHeight - frame.clientHeight / 2);
    suit();
  };
  const slider = control("Zoom", { type: "range", min: 1, max: most, step: 0.1, value: 1 }, magnify);
  frame.before(slider);
  suit();
  const buses = [...svg.querySelectorAll("title")].filter((title) => /^(Bus|Substation) /.test(title.textContent));
  const answer = document.createElement("output");
  const search = control(isMap ? "Find a substation or a bus" : "Find a bus", { type: "search" }, (text) => {
    const wanted = text.trim().toLowerCase();
    const name = (title) => title.textContent.slice(title.textContent.indexOf(" ") + 1, title.textContent.lastIndexOf(": ")).toLowerCase();
    const holds = (title) => isMap && title.textContent.toLowerCase().split(/[:,;] | \(/).includes(wanted);
    const found = wanted && (buses.find((title) => (name(title) + " ").startsWith(wanted + " ") || holds(title)) || buses.find((title) => name(title).includes(wanted)));
    svg.querySelector(".found")?.classList.remove("found");
    answer.textContent = found ? " " + found.textContent : wanted ? " There is none." : "";
    if (found) {
      if (svg.classList.contains("far")) {
        magnify((slider.control.value = most / 2));
      }
      found.parentNode.classList.add("found");
      const [at, box] = [found.parentNode.getBoundingClientRect(), frame.getBoundingClientRect()];
      frame.scrollBy(at.x - box.x - box.width / 2, at.y - box.y - box.height / 2);
    }
  });
  search.append(answer);
  frame.before(buses.length ? search : "");
}

for (const holder of document.querySelectorAll(".frames")) {
  const frames = [...holder.children];
  const show = (number) => frames.forEach((frame, i) => frame.classList.toggle("off", i + 1 != number));
  const first = 1 + frames.findIndex((frame) => frame.classList.contains("first"));
  if (frames.length > 1) {
    holder.before(control("Stage", { type: "range", min: 1, max: frames.length, step: 1, value: first }, show));
    show(first);
  }
}

const collator = new Intl.Collator("en", { numeric: true });
const compare = (a, b) => (isNaN(a - b) ? collator.compare(a, b) : a - b);
const STEP = 200;

// A row is its markup, and its cells' texts once they are needed.
function rowsOf(table) {
  const more = table.parentNode.querySelector("noscript")?.textContent.split("\n").slice(1, -1) ?? [];
  return [...table.tBodies[0].rows].map((row) => row.outerHTML).concat(more).map((markup) => ({ markup }));
}

function cells(row) {
  const decode = (cell) => cell.replace(/<[^>]*>/g, "").replace(/&(#?)(\w+);/g, (all, hash, code) =>
    hash ? String.fromCodePoint(code) : { lt: "<", gt: ">", amp: "&", nbsp: " " }[code]);
  return (row.cells ??= row.markup.split("</td>").map(decode));
}

for (const table of document.querySelectorAll("table")) {
  const frame = table.parentNode;
  const body = table.tBodies[0];
  const atOnce = frame.querySelector("noscript") ? STEP : Infinity;
  let all, kept;
  let wanted = "";
  const load = () => (kept ??= all = rowsOf(table));
  const extend = (count) =>
    body.insertAdjacentHTML("beforeend", load().slice(body.rows.length, body.rows.length + count).map((row) => row.markup).join(""));
  const refill = () => {
    kept = wanted ? all.filter((row) => cells(row).some((cell) => cell.toLowerCase().includes(wanted))) : all;
    body.replaceChildren();
    extend(atOnce);
  };
  for (const heading of table.tHead.rows[0].cells) {
    let direction = -1;
    heading.addEventListener("click", () => {
      load();
      direction = -direction;
      all.forEach((row) => (row.key = cells(row)[heading.cellIndex].replace(/,(?=\d{3})/g, "")));
      all.sort((a, b) => direction * compare(a.key, b.key));
      refill();
    });
  }
  if (frame.classList.contains("long")) {
    frame.before(control("Filter", { type: "search" }, (text) => {
      load();
      wanted = text.toLowerCase();
      refill();
    }));
    frame.addEventListener("scroll", () => frame.scrollTop + 3 * frame.clientHeight > frame.scrollHeight && extend(STEP));
    addEventListener("beforeprint", () => frame.classList.contains("cut") || extend(Infinity));
  }
}
