using Evenhand.Common;
using Evenhand.Instances;

namespace Evenhand.Results;

/// <summary>The wording of every <see cref="Note"/>.</summary>
internal static class NoteWording
{
    private const int WishesShown = 5;

    private const int TurnsShown = 12;

    public static Note UnevenTotals(Instance instance, int least, int most)
    {
        string Total(int agent) => $"{instance.AbsoluteTotal(agent).ToDisplayString()} ({Names.Agent(instance, agent)})";
        string leaning = instance.HasNegativeValues ? "those who used larger numbers" : "those who gave more";
        return new(
            NoteKind.UnevenTotals,
            $"People's totals differ widely, from {Total(least)} to {Total(most)}. "
                + $"Values count as given, so the total value leans towards {leaning}; what counts as fair does not change.",
            agents: [least, most]);
    }

    public static Note SpareCopies(long copies, long taken) => new(
        NoteKind.SpareCopies,
        $"There are {English.Copies(copies)} and people can take only {English.Number(taken)}, so everyone is filled up, even with items "
            + "they do not want. A partial handout gives out only what adds value.");

    public static Note ChoresUndone(Instance instance, int[] items) => new(
        NoteKind.ChoresUndone,
        $"A partial handout gives out only what adds value, so it leaves {English.Count(items.Length, "chore")} undone: "
            + $"{Names.Items(instance, items)}.",
        items: items);

    public static Note LostGuarantee(string ruleId, string? failure) => new(
        NoteKind.NoGuarantee,
        $"Under these constraints {ruleId} does not guarantee EF1. "
            + $"The audit found that {failure ?? "this allocation is EF1 all the same"}.");

    public static Note MissedWishes(string[] missed, Rational penalty) => new(
        NoteKind.MissedWishes,
        $"{English.Count(missed.Length, "wish is", "wishes are")} missed, at a cost of {penalty.ToDisplayString()}: "
            + $"{string.Join("; ", missed.Take(WishesShown))}"
            + $"{(missed.Length > WishesShown ? $"; and {missed.Length - WishesShown} more, which JSON lists" : "")}.");

    public static Note NotDecided(bool countIsProved) => new(
        NoteKind.NotDecided,
        countIsProved
            ? "The highest welfare with fairness ignored was not decided in time, so there is no price."
            : "It was not decided in time whether more copies could be handed out, nor what the highest welfare is.");

    public static Note SettledByDraw(Allocation allocation, int loser, int winner, string seed)
    {
        Instance instance = allocation.Instance;
        int[] won = [.. allocation.Items(winner).Except(allocation.Items(loser))];
        int[] lost = [.. allocation.Items(loser).Except(allocation.Items(winner))];
        string example = won.Any(item => instance.Row(loser)[item] > 0)
            ? $"{Names.Items(instance, won)} went to {Names.Agent(instance, winner)}"
            : lost.Length > 0 ? $"{Names.Items(instance, lost)} fell to {Names.Agent(instance, loser)}"
            : $"the money went to {Names.Agent(instance, winner)}";
        return new(
            NoteKind.SettledByDraw,
            $"A draw settled it where people had equal claims, {WithSeed(seed)}. "
                + $"For example, {Names.Agents(instance, [winner, loser])} had an equal claim, and {example}.",
            [loser, winner],
            [.. won, .. lost]);
    }

    public static Note ListedOrder(bool firstIsBest) => new(
        NoteKind.ListedOrder,
        $"People were taken in the order listed, and {(firstIsBest ? "going first is" : "a place in it can be")} an advantage.");

    public static Note DrawnOrder(Instance instance, int[] order, string seed) => new(
        NoteKind.DrawnOrder,
        $"A draw settled the order of turns, {WithSeed(seed)}: "
            + $"{English.List(order.Select(agent => Names.Agent(instance, agent)), TurnsShown)}.",
        order);

    public static Note Lottery(string seed) => new(
        NoteKind.Lottery, $"A draw settled it, {WithSeed(seed)}. Before the draw, nobody preferred another's chances to their own.");

    public static Note NoMaximinShares(Instance instance)
    {
        string obstacle = instance.HasNegativeValues ? "negative values" : English.List(ConstraintNames.Of(instance.Constraints.Kinds));
        return new(NoteKind.NotDefined, $"Maximin shares are not defined with {obstacle}.");
    }

    private static string WithSeed(string seed) => $"with the seed '{seed}'";
}
