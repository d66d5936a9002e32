// A plan as text: the list that `--remove` takes, and the address that holds it.

/** @import { Plan } from "./rules.js" */
import { masts } from "./data.js";

const PREFIX = "#remove=";

/** @returns {Plan} */
export const removingAll = () => new Set(masts.map((mast) => mast.number));

/** @param {Plan} plan */
export function listOf(plan) {
  return Uint32Array.from(plan).sort().join(",") || "none";
}

/** @param {string} list */
export function hashOf(list) {
  return PREFIX + list;
}

/**
 * The plan that `list` names, or else what is wrong with it.
 * @param {string} list
 * @returns {Plan | string}
 */
export function readList(list) {
  const word = list.trim().toLowerCase();
  if (word === "none" || word === "") return new Set();
  if (word === "all") return removingAll();
  const numbers = list.split(",").map((number) => number.trim());
  for (const number of numbers) {
    if (!/^\+?\d+$/.test(number)) {
      return `"${short(number)}" is no mast number; write them as 2,3, or none, or all.`;
    }
    if (Number(number) < 1 || Number(number) > masts.length) {
      return `There is no mast ${short(number)}; the input has ${masts.length}, numbered from 1.`;
    }
  }
  return new Set(numbers.map(Number));
}

/**
 * The plan that the end of an address names, or else what is wrong with it.
 * @param {string} hash
 */
export function readHash(hash) {
  let text = hash;
  try {
    text = decodeURIComponent(hash);
  } catch {
    // The stray percent sign is reported below, with the word that holds it.
  }
  if (text.startsWith(PREFIX)) return readList(text.slice(PREFIX.length));
  return `"${short(text)}" is no plan; write one as ${PREFIX}2,3.`;
}

/** @param {string} text */
function short(text) {
  return text.length > 24 ? `${text.slice(0, 24)}…` : text;
}
