"use strict";

const REFRESH_MS = 100;
const FULL_SCALE = 2 ** 18 - 1;

function draw(canvas, counts, now) {
  const width = (canvas.width = canvas.clientWidth * devicePixelRatio);
  const height = (canvas.height = canvas.clientHeight * devicePixelRatio);
  const pen = canvas.getContext("2d");
  const step = width / (now.shownSeconds * now.rateHz);
  const x = (index) => width - (counts.length - index) * step;

  pen.fillStyle = "#8884";
  for (let second = 1; second < now.shownSeconds; second++) {
    pen.fillRect(Math.round(second * now.rateHz * step), 0, 1, height);
  }
  counts.forEach((count, index) => count === null && pen.fillRect(x(index), 0, step, height));

  const present = counts.filter((count) => count !== null);
  const low = Math.min(...present);
  const range = Math.max(1, Math.max(...present) - low);
  pen.strokeStyle = getComputedStyle(canvas).color;
  pen.lineWidth = 2 * devicePixelRatio;
  pen.beginPath();
  counts.forEach((count, index) => {
    if (count === null) return;
    const y = height * (0.06 + (0.88 * (count - low)) / range);
    if (counts[index - 1] === null) pen.moveTo(x(index), y);
    else pen.lineTo(x(index), y);
  });
  pen.stroke();
}

function level(count) {
  if (count === undefined) return "";
  return count >= FULL_SCALE ? "saturated: lower --led-ma" : `${count} counts`;
}

function show(trace, now) {
  const part = (selector) => document.querySelector(`#${trace.channel} ${selector}`);
  const running = trace.sampleRateHz !== null;
  part(".level").value = running ? level(trace.counts.findLast((count) => count !== null)) : "";
  part(".sample-rate").value = running ? `${trace.sampleRateHz.toFixed(1)} Hz` : "no samples";
  part(".heart-rate").value = `${trace.heartRateBpm === null ? "–" : trace.heartRateBpm.toFixed(0)} bpm`;
  draw(part("canvas"), trace.counts, now);
}

async function refresh() {
  const status = document.getElementById("status");
  const now = await fetch("now.json").then((answer) => answer.json()).catch(() => null);
  if (now === null) {
    status.value = "The capture has ended";
    return;
  }
  status.value = `Recording: ${Math.floor(now.seconds)} s`;
  now.traces.forEach((trace) => show(trace, now));
  setTimeout(refresh, REFRESH_MS);
}

refresh();
