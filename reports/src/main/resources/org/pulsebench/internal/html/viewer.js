// Draws the windows that WaveViewer stored in the page. Names are only ever set as text.
(() => {
  "use strict";
  const source = document.getElementById("wave-data");
  if (!source) return;
  const data = JSON.parse(source.textContent);
  const [figure, methods, windows, worse, better, align] =
    ["figure", "method", "window", "worse", "better", "align"].map((id) => document.getElementById("wave-" + id));
  const [WIDTH, LEFT, RIGHT, TOP, LANE, BOTTOM] = [1170, 84, 14, 44, 120, 40];
  const [INK, GREY, RULE] = ["#1f2933", "#66727f", "#e6e9ed"];
  const FALLBACKS = {
    none: "",
    spectrum: " (no readable beats, so the spectral peak)",
    constant: " (flat or non-finite output, charged as a constant)",
  };
  let shown;

  function element(tag, attributes, text = "") {
    const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.textContent = text;
    return node;
  }

  const method = () => data.methods[methods.selectedIndex];
  const errorBpm = (view) => Math.abs(view.estimate_bpm - view.reference_bpm);
  const place = (view) => `${view.dataset}/${view.recording} at ${+view.start_seconds.toFixed(2)} s`;
  const seconds = (view) => view.reference.length / view.rate_hz;
  const x = (view, time) => +(LEFT + (time / seconds(view)) * (WIDTH - LEFT - RIGHT)).toFixed(1);

  // A waveform and its beats in one lane, moved earlier by `shift` seconds.
  function trace(view, lane, { values, beatsMs = [], shift = 0, colour, thickness = 1.5 }) {
    const reach = values.reduce((most, value) => Math.max(most, Math.abs(value)), 2.2 * data.steps_per_sd);
    const y = (value) => +(TOP + LANE * (lane + 0.5 - (0.45 * value) / reach)).toFixed(1);
    const visible = (time) => time - shift >= 0 && time - shift <= seconds(view);
    const points = values.flatMap((value, i) =>
      visible(i / view.rate_hz) ? [`${x(view, i / view.rate_hz - shift)},${y(value)}`] : []);
    const dots = beatsMs.map((ms) => ms / 1000).filter(visible).map((time) => element("circle", {
      cx: x(view, time - shift), cy: y(values[Math.round(time * view.rate_hz)] ?? 0), r: 3.5, fill: colour,
    }));
    const line = { points: points.join(" "), fill: "none", stroke: colour, "stroke-width": thickness };
    return [element("polyline", line), ...dots];
  }

  function lanes(view) {
    const shift = align.checked ? view.lag_seconds : 0;
    const reference = { values: view.reference, shift };
    return [
      ...(view.rough ? [["Rough", { values: view.rough, colour: GREY }]] : []),
      ["Estimate", { ...reference, colour: "#c4cbd3", thickness: 1 },
        { values: view.estimate, beatsMs: view.estimate_beats_ms, colour: method().colour }],
      ["Reference", { ...reference, beatsMs: view.reference_beats_ms, colour: INK }],
    ];
  }

  function timeAxis(view, bottom) {
    const step = Math.ceil(seconds(view) / 20);
    const parts = [element("text", { x: (LEFT + WIDTH) / 2, y: bottom + 32, "text-anchor": "middle" },
      "Time in the window (s)")];
    for (let time = 0; time <= seconds(view); time += step) {
      parts.push(element("path", { d: `M${x(view, time)} ${TOP}V${bottom}`, stroke: RULE }),
        element("text", { x: x(view, time), y: bottom + 15, "text-anchor": "middle" }, time));
    }
    return parts;
  }

  function draw() {
    const view = (shown = method().windows[windows.selectedIndex]);
    const drawn = lanes(view);
    const bottom = TOP + LANE * drawn.length;
    const height = bottom + BOTTOM;
    const title = `${method().name}: ${place(view)}`;
    const svg = element("svg", {
      viewBox: `0 0 ${WIDTH} ${height}`, width: WIDTH, height, role: "img", "aria-label": title,
      "font-family": "Helvetica, Arial, sans-serif", "font-size": 12, fill: INK,
    });
    svg.append(
      element("rect", { width: WIDTH, height, fill: "#fff" }),
      element("text", { x: 4, y: 15, "font-weight": "bold", "font-size": 13 }, title),
      element("text", { x: 4, y: 32, fill: GREY },
        `Subject: ${view.subject}. Seed: ${view.seed}. Reference ${view.reference_bpm.toFixed(1)} bpm, ` +
        `estimate ${view.estimate_bpm.toFixed(1)} bpm${FALLBACKS[view.fallback]}. ` +
        `The reference is ${Math.abs(Math.round(1000 * view.lag_seconds))} ms ` +
        `${view.lag_seconds < 0 ? "ahead" : "behind"}, and is drawn faintly under the estimate.`),
      element("text", { x: WIDTH - 4, y: 15, "text-anchor": "end", fill: "#9a4a00" }, data.caution),
      ...timeAxis(view, bottom));
    drawn.forEach(([name, ...traces], lane) => svg.append(
      element("text", { x: 4, y: TOP + LANE * (lane + 0.5) + 4 }, name),
      ...traces.flatMap((each) => trace(view, lane, each))));
    figure.querySelector("svg")?.remove();
    figure.prepend(svg);
    worse.disabled = windows.selectedIndex === 0;
    better.disabled = windows.selectedIndex === windows.length - 1;
  }

  // Stays on the same window if the new method has it, so that methods can be compared by eye.
  function listWindows() {
    const views = method().windows;
    windows.replaceChildren(...views.map((view, i) =>
      new Option(`${i + 1}. off by ${errorBpm(view).toFixed(1)} bpm: ${place(view)}`)));
    windows.selectedIndex = Math.max(0, views.findIndex((view) => shown && place(view) === place(shown)));
    draw();
  }

  function step(by) {
    windows.selectedIndex += by;
    draw();
  }

  methods.append(...data.methods.map(({ name }) => new Option(name)));
  methods.addEventListener("change", listWindows);
  windows.addEventListener("change", draw);
  align.addEventListener("change", draw);
  worse.addEventListener("click", () => step(-1));
  better.addEventListener("click", () => step(1));
  listWindows();
})();
