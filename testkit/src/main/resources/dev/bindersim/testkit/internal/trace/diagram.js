// Draws the sequence diagram. Only the rows in view are in the document, so size costs nothing.

const ROW = 32;
const HEADER = 54;
const GUTTER = 84;
const MIN_LANE = 150;
const SPARE_ROWS = 8;
const SVG = "http://www.w3.org/2000/svg";

/** Text goes in only as text, never as markup. */
function element(tag, className = "", text = "", pixels = {}) {
  const node = document.createElement(tag);
  node.className = className;
  node.textContent = text;
  for (const [property, value] of Object.entries(pixels)) {
    node.style[property] = `${value}px`;
  }
  return node;
}

function duration(micros) {
  return micros < 1e3 ? `${micros} µs` : `${(micros / 1e3).toFixed(1)} ms`;
}

/** The details panel has the names in full. */
function brief({ kind, text }) {
  if (kind === "CALL") return text.replace(/^I[A-Z]\w+\.(?=\w)/, "");
  if (kind === "DEATH") return text.replace(/ depends on provider .*/, "");
  return kind === "REFS" ? text.replace(/ on .*\.(\S+)$/, " on $1") : text;
}

class Diagram {
  #trace;
  #scroller;
  #header;
  #canvas;
  #rows = [];
  #rowOf = new Map();
  #columns = [];
  #lives = [];
  #kills = [];
  #selected = null;
  #laneWidth = MIN_LANE;
  #width = 0;

  constructor(trace, scroller, { onSelect, onLane }) {
    this.#trace = trace;
    this.#scroller = scroller;
    [this.#header, this.#canvas] = scroller.children;
    scroller.addEventListener("scroll", () => this.#draw());
    scroller.addEventListener("click", ({ target }) => {
      const { item, lane } = target.closest("[data-item], [data-lane]")?.dataset ?? {};
      if (item) onSelect(trace.items[item]);
      if (lane) onLane(Number(lane));
    });
    new ResizeObserver(() => this.#layOut()).observe(scroller);
  }

  get rowsPerPage() {
    return Math.max(1, Math.floor((this.#scroller.clientHeight - HEADER) / ROW) - 1);
  }

  show(rows) {
    this.#rows = rows;
    this.#rowOf = new Map(rows.map((item, row) => [item, row]));
    const used = new Set(rows.flatMap((item) => (item.kind === "STEP" ? [] : [item.lane, item.other])));
    this.#columns = [...this.#trace.lanes.keys()].filter((lane) => used.has(lane));
    this.#lives = this.#findLives();
    this.#kills = rows
      .filter((item) => item.kind === "DEATH" && this.#rowOf.has(this.#trace.items[item.cause]))
      .map((victim) => [this.#trace.items[victim.cause], victim]);
    this.#layOut();
  }

  select(item) {
    this.#selected = item;
    if (this.#rowOf.has(item)) this.#reveal(item);
    this.#draw();
  }

  #reveal(item) {
    const view = this.#scroller;
    const top = this.#rowOf.get(item) * ROW;
    const height = view.clientHeight - HEADER;
    const distance = Math.max(view.scrollTop - top, top + ROW - view.scrollTop - height);
    if (distance > 2 * ROW) {
      view.scrollTop = top - height / 2;
    } else if (distance > 0) {
      view.scrollTop = top < view.scrollTop ? top : top + ROW - height;
    }
    const x = item.kind === "STEP" ? 0 : this.#x(item.lane);
    if (x < view.scrollLeft || x > view.scrollLeft + view.clientWidth) {
      view.scrollLeft = x - view.clientWidth / 2;
    }
  }

  /** The stretches of rows during which each lane's process lives, hidden starts and deaths too. */
  #findLives() {
    const lives = [];
    const livesByPid = new Map();
    const begin = (lane, top) => lives[lives.push({ lane, top, bottom: Infinity }) - 1];
    let row = 0;
    for (const item of this.#trace.items) {
      const visible = this.#rowOf.has(item);
      const y = (row + (visible ? 0.5 : 0)) * ROW;
      if (item.kind === "START") livesByPid.set(item.pid, begin(item.lane, y));
      if (item.kind === "DEATH") (livesByPid.get(item.pid) ?? begin(item.lane, 0)).bottom = y;
      if (visible) row++;
    }
    const known = new Set(lives.map(({ lane }) => lane));
    // These processes are older than the trace.
    this.#columns.filter((lane) => !known.has(lane)).forEach((lane) => begin(lane, 0));
    return lives.filter(({ lane }) => this.#columns.includes(lane));
  }

  #x(lane) {
    return GUTTER + (this.#columns.indexOf(lane) + 0.5) * this.#laneWidth;
  }

  #layOut() {
    const count = Math.max(1, this.#columns.length);
    this.#laneWidth = Math.max(MIN_LANE, Math.floor((this.#scroller.clientWidth - GUTTER) / count));
    this.#width = Math.max(this.#scroller.clientWidth, GUTTER + count * this.#laneWidth);
    this.#header.style.height = `${HEADER}px`;
    this.#header.style.width = this.#canvas.style.width = `${this.#width}px`;
    this.#canvas.style.height = `${this.#rows.length * ROW}px`;
    this.#header.replaceChildren(...this.#columns.map((lane) => this.#laneHead(lane)));
    this.#draw();
  }

  #laneHead(lane) {
    const { name, uid } = this.#trace.lanes[lane];
    const width = Math.min(this.#laneWidth - 8, 240);
    const head = element("div", "lane", "", { left: this.#x(lane) - width / 2, width });
    // What tells apps apart is at the end of their names.
    const room = Math.floor((width - 16) / 8.4);
    const shown = name.length > room ? `…${name.slice(1 - room)}` : name;
    head.append(element("b", "", shown), element("span", "", uid < 0 ? "" : `uid ${uid}`));
    head.title = name;
    head.dataset.lane = lane;
    return head;
  }

  #draw() {
    const { scrollTop, clientHeight } = this.#scroller;
    const first = Math.max(0, Math.floor(scrollTop / ROW) - SPARE_ROWS);
    const end = Math.min(this.#rows.length, Math.ceil((scrollTop + clientHeight) / ROW) + SPARE_ROWS);
    const [top, bottom] = [first * ROW, Math.max(first, end) * ROW];
    const lifelines = this.#lives
      .filter((life) => life.bottom > top && life.top < bottom)
      .map((life) => {
        const from = Math.max(life.top, top);
        const height = Math.min(life.bottom, bottom) - from;
        return element("div", "life", "", { left: this.#x(life.lane), top: from, height });
      });
    const rows = this.#rows.slice(first, end).map((item, i) => this.#row(item, first + i));
    this.#canvas.replaceChildren(...lifelines, ...rows, this.#killArrows(top, bottom));
    this.#scroller.setAttribute("aria-activedescendant", this.#selected ? `item-${this.#selected.index}` : "");
  }

  #row(item, row) {
    const classes = `row ${item.kind}${item.housekeeping ? " housekeeping" : ""}`;
    const node = element("div", classes, "", { top: row * ROW, height: ROW });
    node.id = `item-${item.index}`;
    node.dataset.item = item.index;
    node.role = "option";
    node.ariaSelected = String(item === this.#selected);
    node.ariaPosInSet = row + 1;
    node.ariaSetSize = this.#rows.length;
    node.append(element("span", "time", `${(item.micros / 1e6).toFixed(3)} s`));
    if (item.kind === "STEP") {
      const left = GUTTER + this.#scroller.scrollLeft;
      node.append(element("span", "label", `$ ${item.text}`, { left, maxWidth: this.#width - left }));
    } else if (item.kind === "CALL" || item.kind === "FAILURE") {
      node.append(...this.#arrow(item));
    } else {
      const x = this.#x(item.lane);
      node.append(element("span", "mark", "", { left: x }), this.#label(item, x + 14, x - 14));
    }
    return node;
  }

  #arrow(item) {
    const ends = [this.#x(item.lane), this.#x(item.other)];
    const [from, to] = item.kind === "CALL" ? ends : ends.reverse();
    const [left, right] = [Math.min(from, to), Math.max(from, to)];
    const classes = `arrow ${to > from ? "right" : "left"}${item.details.Result === "one-way" ? " oneway" : ""}`;
    const label = this.#label(item, left + 8, right - 8);
    if (item.kind === "CALL") {
      label.append(element("small", "", `uid ${item.details["Calling uid"]} · pid ${item.details["Calling pid"]}`));
    }
    return [label, element("span", classes, "", { left, width: right - left })];
  }

  /** Starts at `left`, unless it is long and there is more room before `right`. */
  #label(item, left, right) {
    const text = brief(item);
    const [after, before] = [this.#width - left - 8, right - GUTTER];
    const needed = text.length * 7 + (item.kind === "CALL" ? 150 : 14);
    return needed <= after || after >= before
      ? element("span", "label", text, { left, maxWidth: after })
      : element("span", "label", text, { right: this.#width - right, maxWidth: before });
  }

  /** Each follows the dead process's lane, then curves over to its victim. */
  #killArrows(top, bottom) {
    const svg = document.createElementNS(SVG, "svg");
    svg.setAttribute("class", "kills");
    Object.assign(svg.style, { top: `${top}px`, width: `${this.#width}px`, height: `${bottom - top}px` });
    for (const pair of this.#kills) {
      const [fromY, toY] = pair.map((death) => (this.#rowOf.get(death) + 0.5) * ROW - top);
      if (Math.max(fromY, toY) < 0 || Math.min(fromY, toY) > bottom - top) continue;
      const [fromX, toX] = pair.map((death) => this.#x(death.lane));
      const down = Math.sign(toY - fromY);
      const [start, tip] = [fromY + 9 * down, toY - 9 * down];
      const base = tip - 9 * down;
      const bend = Math.min(Math.abs(base - start), 2 * ROW) * down;
      const line = document.createElementNS(SVG, "path");
      line.setAttribute("d", `M${fromX},${start} V${base - bend} C${fromX},${base} ${toX},${base - bend} ${toX},${base}`);
      const head = document.createElementNS(SVG, "polygon");
      head.setAttribute("points", `${toX},${tip} ${toX - 6},${base} ${toX + 6},${base}`);
      svg.append(line, head);
    }
    return svg;
  }
}
