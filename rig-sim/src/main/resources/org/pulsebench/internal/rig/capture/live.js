"use strict";

const REFRESH_MS = 100;
const FULL_SCALE = 2 ** 18 - 1;

function draw(canvas, counts, now, leastRange) {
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
  const range = Math.max(leastRange, Math.max(...present) - low);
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
  part(".heart-rate").value = heartRate(trace);
  draw(part("canvas"), trace.counts, now, 1);
}

function heartRate(trace) {
  return `${trace.heartRateBpm === null ? "–" : trace.heartRateBpm.toFixed(0)} bpm`;
}

function drawPicture(canvas, camera) {
  canvas.width = camera.width;
  canvas.height = camera.height;
  const pen = canvas.getContext("2d");
  const rgb = atob(camera.rgb);
  const image = pen.createImageData(camera.width, camera.height);
  image.data.fill(255);
  for (let at = 0; at < rgb.length; at++) image.data[at + Math.floor(at / 3)] = rgb.charCodeAt(at);
  pen.putImageData(image, 0, 0);
  pen.strokeStyle = "#ff40ff";
  pen.lineWidth = 2;
  pen.beginPath();
  camera.outline.forEach(([x, y]) => pen.lineTo(x, y));
  pen.closePath();
  pen.stroke();
}

function showCamera(camera, now) {
  const part = (selector) => document.querySelector(`#camera ${selector}`);
  document.getElementById("camera").hidden = false;
  part(".palm").value = camera.problem || (camera.outline.length ? "Palm found" : "No palm in view");
  part(".heart-rate").value = heartRate(camera);
  drawPicture(part("#picture"), camera);
  draw(part(".wave"), camera.counts, now, 0.05);
}

async function refresh() {
  const status = document.getElementById("status");
  const now = await fetch("now.json").then((answer) => answer.json()).catch(() => null);
  if (now === null) {
    status.value = "The capture has ended";
    return;
  }
  status.value = `Recording: ${Math.floor(now.seconds)} s`;
  if (now.camera !== null) showCamera(now.camera, now);
  now.traces.forEach((trace) => show(trace, now));
  setTimeout(refresh, REFRESH_MS);
}

refresh();
