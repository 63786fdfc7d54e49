// The controls around the diagram: filters, the selection, its details and the keyboard.

const byId = (id) => document.getElementById(id);
const trace = JSON.parse(byId("data").textContent);
trace.items.forEach((item, index) => (item.index = index));

const chosenLanes = new Set();
let rows = [];
let selected = null;

const diagram = new Diagram(trace, byId("scroller"), { onSelect: select, onLane: toggleLane });
const isProblem = (item) => item.kind === "REFUSAL" || item.kind === "DEATH" || item.kind === "FAILURE";
const nameOf = (lane) => trace.lanes[lane].name;
const victimsOf = (death) => trace.items.filter((item) => item.kind === "DEATH" && item.cause === death.index);

function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function filter() {
  const query = byId("search").value.trim().toLowerCase();
  const inChosenLane = (item) => chosenLanes.has(item.lane) || chosenLanes.has(item.other);
  const causes = new Set(trace.items.filter(inChosenLane).map((item) => item.cause));
  const matching = trace.items.filter(
    (item) =>
      (!chosenLanes.size || item.kind === "STEP" || inChosenLane(item) || causes.has(item.index)) &&
      (!query || item.text.toLowerCase().includes(query)),
  );
  const essential = matching.filter((item) => !item.housekeeping);
  rows = byId("housekeeping").checked ? matching : essential;
  byId("folded").textContent = `(${(matching.length - essential.length).toLocaleString("en")})`;
  byId("empty").hidden = rows.length > 0;
  byId("next").disabled = !rows.some(isProblem);
  [...byId("processes").children].forEach((chip, lane) => (chip.ariaPressed = String(chosenLanes.has(lane))));
  diagram.show(rows);
  diagram.select(selected);
}

function toggleLane(lane) {
  if (!chosenLanes.delete(lane)) chosenLanes.add(lane);
  filter();
}

function select(item) {
  if (!item) return;
  selected = item;
  if (!rows.includes(item)) {
    chosenLanes.clear();
    byId("search").value = "";
    filter();
  }
  diagram.select(item);
  const heading = item.kind === "DEATH" ? `${nameOf(item.lane)} ${item.text}` : item.text;
  byId("details").replaceChildren(element("h2", "", heading), facts(item), ...reasons(item.why), ...links(item));
}

function facts(item) {
  const entries = [];
  if (item.kind === "CALL") {
    entries.push(["From", nameOf(item.lane)], ["To", nameOf(item.other)]);
  } else if (item.kind === "REFUSAL") {
    entries.push(["Decided in", nameOf(item.lane)]);
  } else if (item.kind !== "STEP" && item.kind !== "REFS") {
    entries.push(["Process", nameOf(item.lane)], ["Pid", item.pid]);
  }
  entries.push(...Object.entries(item.details));
  if (item.durationMicros !== undefined) entries.push(["Took", duration(item.durationMicros)]);
  entries.push(["Device uptime", `${(item.uptimeMillis / 1e3).toFixed(3)} s`]);
  const list = element("dl");
  list.append(...entries.flatMap(([name, value]) => [element("dt", "", name), element("dd", "", value)]));
  return list;
}

function reasons(why) {
  if (!why) return [];
  const steps = element("ul");
  for (const { result, text, source } of why.steps) {
    const step = element("li", result, text);
    if (source) step.append(element("span", "source", source));
    steps.append(step);
  }
  const remedies = element("ul");
  remedies.append(...why.remedies.map((remedy) => element("li", "", remedy)));
  const advice = why.remedies.length ? [element("h3", "", "What would change it"), remedies] : [];
  return [element("h3", "", "Why"), steps, ...advice];
}

function links(item) {
  const link = (text, target) => {
    const button = element("button", "", text);
    button.addEventListener("click", () => {
      select(target);
      byId("scroller").focus();
    });
    return button;
  };
  const cause = trace.items[item.cause];
  if (item.kind === "FAILURE") return [link("Go to the call", cause)];
  if (item.kind !== "DEATH") return [];
  return [
    ...(cause ? [link(`Caused by the death of ${nameOf(cause.lane)}`, cause)] : []),
    ...victimsOf(item).map((victim) => link(`Killed ${nameOf(victim.lane)}`, victim)),
  ];
}

function move(distance) {
  const after = rows.findIndex((item) => item.index >= (selected?.index ?? 0));
  const from = rows[after] === selected ? after : (after < 0 ? rows.length : after) - (distance > 0 ? 1 : 0);
  select(rows[Math.max(0, Math.min(rows.length - 1, from + distance))]);
}

function jumpToProblem(forwards) {
  const problems = rows.filter(isProblem);
  const here = selected?.index ?? -1;
  select(
    forwards
      ? (problems.find((item) => item.index > here) ?? problems[0])
      : (problems.findLast((item) => item.index < here) ?? problems.at(-1)),
  );
}

const KEYS = new Map(
  Object.entries({
    ArrowDown: () => move(1),
    ArrowUp: () => move(-1),
    PageDown: () => move(diagram.rowsPerPage),
    PageUp: () => move(-diagram.rowsPerPage),
    Home: () => select(rows[0]),
    End: () => select(rows.at(-1)),
    n: () => jumpToProblem(true),
    p: () => jumpToProblem(false),
    c: () => select(trace.items[selected?.cause]),
    h: () => byId("housekeeping").click(),
    "/": () => byId("search").focus(),
  }),
);

function onKey(event) {
  if (event.target === byId("search")) {
    if (event.key === "Enter") byId("scroller").focus();
  } else if (KEYS.has(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    KEYS.get(event.key)();
  }
}

function showHeading() {
  const count = (kind) => trace.items.filter((item) => item.kind === kind).length;
  document.title = `${trace.title} · bindersim trace`;
  byId("title").textContent = trace.title;
  byId("totals").textContent = [
    counted(count("CALL"), "transaction"),
    counted(count("REFUSAL"), "refusal"),
    counted(count("DEATH"), "death"),
    ...(trace.dropped ? [`${counted(trace.dropped, "older event")} no longer kept`] : []),
  ].join(" · ");
  trace.lanes.forEach(({ name }, lane) => {
    const chip = element("button", "", name);
    chip.addEventListener("click", () => toggleLane(lane));
    byId("processes").append(chip);
  });
}

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const followScheme = () => document.documentElement.classList.toggle("dark", darkScheme.matches);
darkScheme.addEventListener("change", followScheme);
byId("theme").addEventListener("click", () => document.documentElement.classList.toggle("dark"));
byId("search").addEventListener("input", filter);
byId("housekeeping").addEventListener("change", filter);
byId("next").addEventListener("click", () => jumpToProblem(true));
document.addEventListener("keydown", onKey);

followScheme();
showHeading();
filter();
// The page opens on what its reader most likely came for.
select(rows.findLast((item) => item.why && item.cause !== undefined) ?? rows.findLast((item) => item.why) ?? rows[0]);
byId("scroller").focus({ focusVisible: false });
