namespace Evenhand.Tests.Rules;

/// <summary>The record <c>stable</c> of proofs/Many/Stable.v, clause by clause and under the same names.</summary>
internal static class Stability
{
    /// <summary>The clauses that the allocation breaks. A lone positive value counts as b, with a = 2b.</summary>
    public static List<string> BrokenClauses(Allocation allocation)
    {
        Instance instance = allocation.Instance;
        int[] agents = [.. Enumerable.Range(0, instance.Agents.Count)];
        int[] items = [.. Enumerable.Range(0, instance.Items.Count)];
        if (!Array.TrueForAll(items, g => allocation.Holders(g).Count == 1))
        {
            return ["stable_allocation"];
        }

        Rational[][] v = Array.ConvertAll(agents, i => Array.ConvertAll(items, g => instance.Value(i, g)));
        Rational[] levels = [.. v.SelectMany(row => row).Except([0]).Order()];
        Rational b = levels.FirstOrDefault(1);
        Rational a = levels.Length == 2 ? levels[1] : b * 2;
        int[] owner = Array.ConvertAll(items, g => allocation.Holders(g)[0]);
        Rational[] worth = Array.ConvertAll(items, g => v[owner[g]][g]);
        int[] tops = Array.ConvertAll(agents, l => items.Count(g => owner[g] == l && worth[g] == a));
        Rational[] utility = Array.ConvertAll(agents, l => allocation.Bundle(l).Aggregate((Rational)0, (sum, g) => sum + v[l][g]));

        bool Frozen(int k, int g) =>
            (worth[g] != a || tops[owner[g]] <= k + 1) && (worth[g] != b || utility[owner[g]] < b * (k + 1));

        bool NotAhead(int i, int g) =>
            (worth[g] != a || b * (tops[owner[g]] - 1) <= utility[i]) && (worth[g] != b || utility[owner[g]] - b <= utility[i]);

        (string Name, Func<int, int, bool> Holds)[] clauses =
        [
            ("no_waste", (i, g) => v[i][g] <= 0 || worth[g] > 0),
            ("wanted_frozen", (i, g) => v[i][g] != a || Frozen(tops[i], g)),
            ("substitute_frozen", (i, g) => v[i][g] != a || items.All(h => worth[g] > v[owner[g]][h] || Frozen(tops[i], h))),
            ("liked_not_ahead", (i, g) => v[i][g] <= 0 || NotAhead(i, g)),
        ];
        return [.. clauses.Where(clause => !agents.All(i => items.All(g => clause.Holds(i, g)))).Select(clause => clause.Name)];
    }
}
