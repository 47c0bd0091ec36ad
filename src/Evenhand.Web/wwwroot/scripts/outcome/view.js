// The shapes in which the engine describes a division to the page. People and items are indexes into its lists of names.

/** @typedef {"content" | "within_one" | "beyond_one"} Standing No envy, envy that one item explains, or more than that. */

/** @typedef {"goods" | "chores" | "mixed"} Kind What is divided. */

/**
 * @typedef {object} Verdict
 * @property {boolean} fair
 * @property {string} title
 * @property {"good" | "caution" | "bad"} tone
 * @property {string | null} grade
 * @property {string} fairness
 * @property {string | null} cost
 * @property {string | null} proof
 * @property {string | null} [draw] What a draw or the order of the list settled.
 */

/**
 * @typedef {object} Result The JSON form of a result or a check, as far as the page reads it.
 * @property {string} [rule]
 * @property {string | null} [seed]
 * @property {string} [status]
 * @property {boolean} [succeeded]
 * @property {object | null} [objective] What the rule sought, if not the highest total.
 * @property {string | null} welfare
 * @property {string | null} max_welfare
 * @property {string | null} greatest_envy
 * @property {Record<string, boolean> | null} fairness
 * @property {Record<string, string> | null} values
 * @property {Record<string, { text: string } | undefined> | null} witnesses
 * @property {{ text: string }[]} [violations]
 * @property {Record<string, string> | null} money
 * @property {Verdict} verdict
 * @property {{ kind: string, text: string }[]} advice
 * @property {{ assignments: number, yes: number | null, maybe: number | null, no: number, fewest_items: number, most_items: number } | null} summary
 * @property {{ kind: string, text: string }[]} notes
 */

/**
 * @typedef {object} Share
 * @property {{ item: number, value: string }[]} items
 * @property {string} value
 * @property {string} total
 * @property {string} [money] "pays $30" or "gets $12".
 * @property {string} [ending] The value with the money, wherever there is any.
 * @property {string} explanation
 * @property {Standing} standing
 */

/** @typedef {{ name: string, days: { name: string, slots: { item: number, name: string }[] }[] }} Week */
/** @typedef {{ worth: string, without: string, aside?: number, aside_is_own: boolean, standing: Standing }} Look How one person sees one share. */

/**
 * @typedef {object} View
 * @property {Result} result
 * @property {Kind} kind
 * @property {string[]} people
 * @property {string[]} items
 * @property {Week[]} [weeks] Where the items are shifts.
 * @property {string[]} exports The files for other systems that can be written.
 * @property {{ agent: string, item: string, kind: "dropped" | "barred" | "gone" | "added" }[]} [changes]
 * @property {string} [choices] How many got their first, second and third choice.
 * @property {string[]} [payments] Who pays whom.
 * @property {string} [rounding] Says so if the payments are rounded.
 * @property {View} [alternative] A division with less envy.
 * @property {Share[]} shares Empty if there is no division.
 * @property {{ item: number, copies: number, reason: string }[]} leftovers
 * @property {{ people: number[], looks: Look[][] }} envy
 */

export {};
