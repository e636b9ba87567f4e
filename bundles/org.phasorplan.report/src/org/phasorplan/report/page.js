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
  const most = Math.max(3, (2 * svg.viewBox.baseVal.width) / frame.clientWidth);
  // From afar, labels are specks that hide the symbols.
  const suit = () => {
    const scale = svg.getScreenCTM()?.a || 1;
    svg.classList.toggle("far", scale < 0.45);
    svg.style.setProperty("--boost", Math.min(2, 0.45 / scale));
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
  const buses = [...svg.querySelectorAll("title")].filter((title) => title.textContent.startsWith("Bus "));
  const answer = document.createElement("output");
  const search = control("Find a bus", { type: "search" }, (text) => {
    const wanted = text.trim().toLowerCase();
    const name = (title) => title.textContent.slice(4, title.textContent.lastIndexOf(": ")).toLowerCase();
    const found = wanted && (buses.find((title) => (name(title) + " ").startsWith(wanted + " ")) || buses.find((title) => name(title).includes(wanted)));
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
  frame.before(search);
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

for (const table of document.querySelectorAll("table")) {
  const rows = [...table.tBodies[0].rows];
  for (const heading of table.tHead.rows[0].cells) {
    let direction = -1;
    heading.addEventListener("click", () => {
      const text = (row) => row.cells[heading.cellIndex].textContent.replace(/,(?=\d{3})/g, "");
      direction = -direction;
      rows.sort((a, b) => direction * compare(text(a), text(b))).forEach((row) => table.tBodies[0].append(row));
    });
  }
  if (table.parentNode.classList.contains("long")) {
    table.parentNode.before(control("Filter", { type: "search" }, (wanted) => {
      for (const row of rows) {
        row.hidden = ![...row.cells].some((cell) => cell.textContent.toLowerCase().includes(wanted.toLowerCase()));
      }
    }));
  }
}
