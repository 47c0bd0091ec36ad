// A division together with the table as it was when divided. A result goes on referring to that, whatever is typed afterwards.

import { moneyText } from "../common/amount.js";
import * as exact from "../common/exact.js";
import { jobOf } from "../common/jobs.js";
import { called } from "../common/words.js";
import { cellsOf, inUse, isFilled } from "../draft/draft.js";
import * as savedForm from "../draft/saved-form.js";

/** @import { Draft } from "../draft/draft.js" */
/** @import { View } from "./view.js" */
/** @typedef {{ person: string, item: string }} Pair */

export class Snapshot {
  /** For each person of the view, the column of the table. */
  #columns;
  /** For each item of the view, the row of the table. An item that comes up several times is several items there. */
  #rows;

  /**
   * @param {Draft} table
   * @param {View} view
   */
  constructor(table, view) {
    const used = inUse(table);
    this.table = table;
    this.view = view;
    this.job = jobOf(table.job);
    this.people = view.people.map((name) => called(name, this.job.terms.person));
    this.items = view.items.map((name) => called(name, this.job.terms.item));
    this.#columns = used.people.map((column) => table.people[column]);
    this.#rows = used.items.flatMap((row) => Array.from({ length: Number(table.items[row].times.trim() || 1) }, () => row));
  }

  get bundles() {
    return this.view.shares.map((share) => share.items.map(({ item }) => item));
  }

  /** @returns {Pair[]} Who holds what, by name. */
  get pairs() {
    const { people, items } = this.view;
    return this.bundles.flatMap((bundle, person) => bundle.map((item) => ({ person: people[person], item: items[item] })));
  }

  /** Whether the values only say what people asked for, so that their sums mean little to them. */
  get areBids() {
    return this.table.mode === "answers" || this.table.mode === "ranks" || this.job.listing === "item";
  }

  get hasEntitlements() {
    return this.#columns.some((person) => isFilled(person.entitlement));
  }

  get hasMaximums() {
    return isFilled(this.table.options.maxItems) || this.#columns.some((person) => isFilled(person.maxItems));
  }

  /** @type {(person: number, item: number) => string} What the person entered. */
  cell = (person, item) => cellsOf(this.#columns[person], this.table.mode)[this.#rows[item]] ?? "";

  /** @type {(person: number, item: number) => boolean} */
  isPinned = (person, item) => this.#columns[person].pins.includes(this.#rows[item]);

  /** @type {(person: number, item: number) => Pair} As the table names them. */
  pairOf = (person, item) => ({ person: this.#columns[person].name.trim(), item: this.table.items[this.#rows[item]].name.trim() });

  /** @type {(value: string) => exact.Exact} Where there are only chores, values are shown as costs above 0. */
  sizeOf = (value) => (this.view.kind === "chores" ? exact.negate(exact.parse(value)) : exact.parse(value));

  /** @type {(figure: exact.Exact) => string} */
  figure = (figure) => (this.table.mode === "money" ? moneyText(figure, this.table.options.currency) : exact.display(figure));

  /** @type {(value: string) => string} */
  worth = (value) => this.figure(this.sizeOf(value));
}

/**
 * The body of an operation. Operations/PageBody.cs in Evenhand.Page is the other end.
 * @param {Draft} table
 * @param {object} [rest]
 */
export const bodyOf = (table, rest = {}) => `${JSON.stringify({ ...rest, table: 0 }).slice(0, -2)}${savedForm.write(table)}}`;

/**
 * The settings of a search.
 * @param {Draft} table
 */
export const searchOf = ({ options }) => ({
  time_limit: options.timeLimit.trim(),
  even_loads: options.evenLoads ? "true" : "",
  seed: options.seed.trim(),
  order: options.order,
  min_value: options.bestMinValue ? "best" : "",
});
