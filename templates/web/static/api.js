// Talking to the tutor.
import { save, toast } from "./dom.js";

const token = document.querySelector('meta[name="tutor-token"]').content;
const failure = (message) => Object.assign(new Error(message), { fromTutor: true });

async function send(path, body) {
  const content = body instanceof Blob ? body : JSON.stringify(body);
  const options = body === undefined ? {} : { method: "POST", headers: { "X-Tutor-Token": token }, body: content };
  const response = await fetch(`/api/${path}`, options).catch(() => {
    throw failure("The tutor is not answering. Is `tutor serve` still running?");
  });
  if (response.headers.has("X-Tutor-Notice")) toast(response.headers.get("X-Tutor-Notice"));
  if (!response.headers.get("Content-Type")?.includes("json")) {
    if (!response.ok) throw failure(`The tutor refused the request (${response.statusText}).`);
    return response;
  }
  const result = await response.json();
  if (result.error) throw failure(result.error);
  return result;
}

export const get = (path) => send(path);
export const post = (path, body = {}) => send(path, body);

export async function download(path, body, name) {
  save(await (await send(path, body)).blob(), name);
}
