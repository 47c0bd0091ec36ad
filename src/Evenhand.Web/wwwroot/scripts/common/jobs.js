// What can be shared, and for each job its words, its ways of entering values, its settings and an example.

/** @typedef {"points" | "money" | "answers" | "ranks" | "dislike"} Way */
/** @typedef {{ person: string, people: string, item: string, items: string }} Terms */
/** @typedef {Record<string, string | boolean>} Settings Values of a draft's options, by name. */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {string} title
 * @property {string} blurb
 * @property {string} action What the button that divides says.
 * @property {string} outcome What the result is called.
 * @property {Terms} terms
 * @property {Way[]} ways A new table starts with the first.
 * @property {"person" | "item"} listing How the result is listed at first, unless it is a calendar.
 * @property {string[]} settings Those that are always in sight.
 * @property {string[]} more Those under "More options", with the table's extra rows and columns.
 * @property {Record<string, string>} [labels] Its own words for a setting.
 * @property {Settings} defaults
 * @property {{ title: string, table: () => string, way?: Way, settings?: Settings }} example
 */

/** @type {Record<Way, { label: string, question: (terms: Terms) => string, hint: string }>} */
export const WAYS = {
  points: {
    label: "Points",
    question: () => "Who wants what?",
    hint: "More points for what someone wants more, and below 0 for what they would rather not have.",
  },
  money: {
    label: "Money",
    question: ({ item }) => `What is each ${item} worth to each of you?`,
    hint: "What each would pay for it, or accept in its place.",
  },
  answers: {
    label: "Yes / maybe / no",
    question: ({ item }) => `Who would take which ${item}?`,
    hint: "Tap to change an answer. Yes counts 2 and maybe 1. A “No” can still be handed out, and a “Can’t” never is.",
  },
  ranks: {
    label: "Ranks",
    question: () => "What are everyone’s choices?",
    hint: "1 for a first choice, 2 for a second, and so on. Leave the rest empty.",
  },
  dislike: {
    label: "Dislike",
    question: ({ item }) => `How much does each of you mind each ${item}?`,
    hint: "From 0 for “don’t mind” to, say, 10 for “can’t stand it”.",
  },
};

const PEOPLE = { person: "person", people: "people" };
const LOADS = ["minItems", "maxItems"];
const SEARCH = ["rule", "order", "timeLimit", "maxChanges"];

/** @type {Job[]} */
export const JOBS = [
  {
    id: "belongings",
    title: "Belongings",
    blurb: "An estate, a break-up or a move, with money to even things out.",
    action: "Divide",
    outcome: "Who gets what",
    terms: { ...PEOPLE, item: "item", items: "items" },
    ways: ["money", "points"],
    listing: "person",
    settings: ["cash", "payments"],
    more: ["maxPayment", "entitlement", "pins", "normalize", "bestMinValue", ...SEARCH],
    defaults: { rule: "least-envy" },
    example: {
      title: "The family’s things",
      way: "money",
      table: () => `Item,Ann,Raj,Mei
Piano,3000,2400,1700
Car,2600,2200,1500
Painting,2000,1200,1700
Ring,1500,600,1400
Dining table,400,1300,1000
Books,200,700,1200
Clock,200,500,1000
Camera,100,1100,500`,
    },
  },
  {
    id: "rent",
    title: "Rent",
    blurb: "Who gets which room, and what each should pay for it.",
    action: "Split the rent",
    outcome: "Rooms and rent",
    terms: { ...PEOPLE, item: "room", items: "rooms" },
    ways: ["money"],
    listing: "person",
    settings: ["bill", "maxPayment", "maxItems"],
    more: ["copies", "minItems", "pins", ...SEARCH],
    labels: { bill: "Total rent", maxPayment: "Most that anyone can pay", maxItems: "Rooms for each person" },
    defaults: { maxItems: "1" },
    example: {
      title: "The new flat",
      way: "money",
      settings: { bill: "2100" },
      table: () => `Item,Jo,Sam,Tariq
Big room with balcony,900,850,800
Quiet room at the back,700,750,650
Box room,500,500,650`,
    },
  },
  {
    id: "chores",
    title: "Chores",
    blurb: "Housework or duties, so that each does what they mind least.",
    action: "Share the chores",
    outcome: "Who does what",
    terms: { ...PEOPLE, item: "chore", items: "chores" },
    ways: ["dislike", "points"],
    listing: "person",
    settings: ["times", "normalize"],
    more: [...LOADS, "evenLoads", "copies", "entitlement", "pins", "apart", "bestMinValue", ...SEARCH],
    labels: { entitlement: "Share of the work" },
    defaults: { rule: "least-envy" },
    example: {
      title: "This week’s chores",
      way: "dislike",
      table: () => `Item,Al,Bea,Cy
Bathroom,9,7,8
Dishes,4,7,6
Cooking,3,2,7
Bins,2,5,3
Vacuuming,6,4,3
Shopping,5,6,2
Laundry,4,3,5`,
    },
  },
  {
    id: "shifts",
    title: "Shifts",
    blurb: "A rota from who is free when. It opens Doodle and Framadate polls.",
    action: "Make the rota",
    outcome: "The rota",
    terms: { ...PEOPLE, item: "shift", items: "shifts" },
    ways: ["answers", "points"],
    listing: "item",
    settings: ["copies", "maxPerDay", "evenLoads"],
    more: [...LOADS, "maxPerWeek", "noOverlap", "minCopies", "handout", "pins", "apart", ...SEARCH],
    defaults: {},
    example: {
      title: "Next weekend at the café",
      settings: { copies: "2", maxPerDay: "1" },
      table: () => `Name,${nextWeekend().flatMap((day) => [`${day} 9:00–13:00`, `${day} 13:00–17:00`]).join()}
Ana,yes,yes,yes,maybe,conflict,maybe
Ben,conflict,yes,maybe,yes,yes,maybe
Chloe,maybe,conflict,yes,yes,maybe,conflict
Dmitri,yes,maybe,conflict,maybe,maybe,yes
Esi,conflict,maybe,yes,conflict,yes,maybe
Farid,yes,conflict,maybe,yes,conflict,yes`,
    },
  },
  {
    id: "reviews",
    title: "Reviews",
    blurb: "Papers for reviewers, from bids in HotCRP, EasyChair, CMT or OpenReview.",
    action: "Assign the papers",
    outcome: "The assignment",
    terms: { person: "reviewer", people: "reviewers", item: "paper", items: "papers" },
    ways: ["answers", "points"],
    listing: "item",
    settings: ["copies", "maxItems", "evenLoads"],
    more: ["minItems", "email", "category", "pins", "normalize", "bestMinValue", ...SEARCH],
    defaults: { copies: "3" },
    example: {
      title: "Workshop reviews",
      settings: { maxItems: "4" },
      table: () => `Reviewer,Email,Paper 1,Paper 2,Paper 3,Paper 4,Paper 5,Paper 6,Paper 7,Paper 8
Amara,amara@example.org,yes,yes,yes,yes,maybe,no,conflict,no
Bo,bo@example.org,yes,maybe,conflict,yes,no,no,maybe,no
Carmen,carmen@example.org,conflict,yes,yes,no,yes,maybe,no,no
Dev,dev@example.org,maybe,maybe,no,maybe,conflict,yes,no,no
Elif,elif@example.org,yes,no,maybe,conflict,yes,yes,yes,no
Farid,farid@example.org,no,conflict,maybe,maybe,maybe,no,yes,no`,
    },
  },
  {
    id: "projects",
    title: "Projects",
    blurb: "Students into projects or groups, from their first, second and third choices.",
    action: "Form the groups",
    outcome: "The groups",
    terms: { person: "student", people: "students", item: "project", items: "projects" },
    ways: ["ranks", "points"],
    listing: "item",
    settings: ["minCopies", "copies", "maxItems"],
    more: ["allowClosed", "rankWorths", "pins", "bestMinValue", ...SEARCH],
    labels: { minCopies: "Fewest in a project", copies: "Most in a project", maxItems: "Projects for each student" },
    defaults: { maxItems: "1" },
    example: {
      title: "Science week",
      settings: { minCopies: "2", copies: "3" },
      table: () => `Student,First choice,Second choice,Third choice
Ada,Robots,Weather,Bridge
Bilal,Robots,Bridge,Garden
Chen,Robots,Garden,Weather
Dara,Robots,Weather,Garden
Emil,Weather,Robots,Bridge
Fatima,Garden,Robots,Weather
Gus,Robots,Bridge,Weather
Hana,Garden,Weather,Bridge
Ivo,Bridge,Robots,Garden
Jun,Weather,Garden,Robots`,
    },
  },
  {
    id: "other",
    title: "Something else",
    blurb: "Anything that can’t be cut up, with every setting on offer.",
    action: "Divide",
    outcome: "Who gets what",
    terms: { ...PEOPLE, item: "item", items: "items" },
    ways: ["points", "money", "answers", "ranks", "dislike"],
    listing: "person",
    settings: [],
    more: [
      ...LOADS, "copies", "minCopies", "allowClosed", "evenLoads", "handout", "entitlement", "times", "category", "pins", "apart",
      "maxPerDay", "maxPerWeek", "noOverlap", "cash", "bill", "maxPayment", "normalize", "minValue", "bestMinValue", "rankWorths",
      ...SEARCH,
    ],
    defaults: {},
    example: {
      title: "Office clear-out",
      table: () => `Item,Ann,Raj,Mei
Standing desk,30,24,17
Monitor,26,22,15
Armchair,20,12,17
Lamp,15,6,14
Whiteboard,4,13,10
Bookcase,2,7,12
Plant,2,5,10
Kettle,1,11,5`,
    },
  },
];

/**
 * The job of that name, or else the last, which fits anything.
 * @param {string} id
 */
export const jobOf = (id) => JOBS.find((job) => job.id === id) ?? JOBS[JOBS.length - 1];

/** The coming Friday, Saturday and Sunday, each as "Fri Jun 05 2026". */
function nextWeekend() {
  const friday = 5;
  const today = new Date();
  const first = today.getDate() + ((friday - today.getDay() + 7) % 7 || 7);
  return [0, 1, 2].map((later) => new Date(today.getFullYear(), today.getMonth(), first + later).toDateString());
}
