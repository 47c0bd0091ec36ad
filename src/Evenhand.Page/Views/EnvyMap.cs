namespace Evenhand.Page.Views;

/// <summary>The cells of the heat map. Of a large group it holds a few: the most envious, and those they envy most.</summary>
internal sealed record EnvyMap(int[] People, EnvyMap.Look[][] Looks)
{
    private const int MostPeople = 12;

    /// <summary>The agent's strongest envy, if she has any.</summary>
    public static StrongestEnvy StrongestEnvyOf(Audit audit, int agent) =>
        audit.ClosestRivals(agent, 1) is [int other] && audit.View(agent, other) is { Envy.Sign: > 0 } view
            ? new(agent, other, StandingOf(view), SizeOf(view.Envy, audit.Allocation.Instance.AbsoluteTotal(agent)))
            : new(agent, agent, Standing.Content, 0);

    public static EnvyMap Of(Audit audit, StrongestEnvy[] envies)
    {
        int[] people =
        [
            .. envies.OrderByDescending(strongest => (strongest.Standing, strongest.Size))
                .SelectMany(strongest => new[] { strongest.Agent, strongest.Other })
                .Distinct()
                .Take(MostPeople)
                .Order(),
        ];
        return new(people, [.. people.Select(agent => people.Select(other => LookOf(audit.View(agent, other), agent == other)).ToArray())]);
    }

    private static double SizeOf(Rational envy, Rational magnitude) => magnitude.Sign == 0 ? 1 : (envy / magnitude).ToDouble();

    private static Standing StandingOf(PairView view) =>
        view.Envy.Sign <= 0 ? Standing.Content : view.IsFair ? Standing.WithinOne : Standing.BeyondOne;

    private static Look LookOf(PairView view, bool isOwn)
    {
        Rational own = view.Own + view.OwnMoney;
        Rational without = view.SetsAsideOwnItem ? view.OwnWithoutWorst + view.OwnMoney : own + view.EnvyBeyondOneItem;
        int? aside = view.SetsAsideOwnItem ? view.WorstOwnItem : view.BestItem;
        return new((isOwn ? own : own + view.Envy).ToString(), without.ToString(), aside, view.SetsAsideOwnItem, StandingOf(view));
    }

    /// <summary>A share with its money; and with one item set aside, that share or, if the item is her own chore, hers.</summary>
    public sealed record Look(string Worth, string Without, int? Aside, bool AsideIsOwn, Standing Standing);

    /// <summary>The size, a rough part of the agent's total, only orders the map.</summary>
    public readonly record struct StrongestEnvy(int Agent, int Other, Standing Standing, double Size);
}
