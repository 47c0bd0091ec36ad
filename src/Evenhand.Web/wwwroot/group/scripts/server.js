// The routes of groups, and what they answer. openapi.json describes each field.

/** @typedef {"points" | "money" | "answers" | "ranks" | "chores"} Ask */
/** @typedef {Record<string, number | string>} Answer */
/** @typedef {{ title: string, text: string, caution: boolean }} Summary */
/** @typedef {{ needs_key: boolean, keep_days: number, public_url: string | null }} Host */

/**
 * @typedef {object} Terms
 * @property {string | null} job
 * @property {string} rule
 * @property {boolean} open
 * @property {string | null} currency
 * @property {number | null} choices
 * @property {boolean} normalize
 * @property {boolean} no_is_conflict
 * @property {boolean} even_loads
 * @property {number | null} max_per_day
 * @property {number | null} max_per_week
 * @property {boolean} no_overlap
 * @property {Record<string, unknown>} constraints
 */

/**
 * @typedef {object} Result
 * @property {Record<string, string[]>} allocation
 * @property {Record<string, number>} unallocated
 * @property {{ sentence: string }[] | null} payments
 * @property {string | null} [seed]
 * @property {Summary} verdict
 * @property {{ person: string, item: string, added: boolean }[] | null} changes
 * @property {string[]} files
 */

/**
 * @typedef {object} Group
 * @property {string} title
 * @property {Ask} ask
 * @property {Terms} terms
 * @property {"organiser" | "invitation" | "shared" | "person"} role
 * @property {string | null} you
 * @property {"answering" | "dividing" | "divided" | "failed"} state
 * @property {number} edition
 * @property {string[]} people
 * @property {string[]} items
 * @property {string[]} answered
 * @property {string[]} asked_again
 * @property {boolean} has_shared_link
 * @property {Answer | null} values
 * @property {string[]} new_items
 * @property {Result | null} result
 * @property {Summary | null} explanation
 * @property {string | null} failure
 * @property {number | null} attempts_left
 * @property {number} keep_days
 */

/** Its message is fit to show. The status is 0 if the server was not reached. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} [message]
   */
  constructor(status, message = "The server does not answer. Check your connection and try again: what you entered is still here.") {
    super(message);
    this.status = status;
  }
}

/**
 * @param {string} request A method and a path.
 * @param {string} secret
 * @param {unknown} [body]
 * @param {Record<string, string>} [headers]
 */
export async function send(request, secret, body, headers = {}) {
  const [method, path] = request.split(" ");
  const response = await fetch(path, {
    method,
    headers: { ...headers, "Content-Type": "application/json", Authorization: `Bearer ${secret.replace(/[^ -~]/g, "?")}` },
    body: JSON.stringify(body),
  }).catch(unreachable);
  if (!response.ok) {
    throw new Refusal(response.status, (await response.json().catch(() => ({}))).detail);
  }
  return response;
}

/** @type {(...request: Parameters<typeof send>) => Promise<any>} */
export const ask = async (...request) => (await send(...request)).json().catch(unreachable);

/** @returns {never} */
function unreachable() {
  throw new Refusal(0);
}
