// The three degrees of envy, each with its own symbol and words, so that colour never stands alone.

export const STANDINGS = {
  content: { icon: "check", person: "Envies nobody", pair: "No envy" },
  within_one: { icon: "wave", person: "Within one item", pair: "Envy, but not once one item is set aside" },
  beyond_one: { icon: "alert", person: "Not fair to them", pair: "Envy beyond one item: not fair" },
};
