namespace Evenhand.Web.Page;

/// <summary>The cells of the heat map. Of a large group it holds a few: the most envious, and those they envy most.</summary>
internal sealed record EnvyMap(int[] People, EnvyMap.Look[][] Looks)
{
    private const int MostPeople = 12;

    /// <summary>Each agent's strongest envy.</summary>
    public static Grievance[] Grievances(Audit audit)
    {
        Instance instance = audit.Allocation.Instance;
        int[] holders = audit.EnvyFree.Holds ? [] : [.. Enumerable.Range(0, instance.Agents.Count).Where(agent => audit.Allocation.Bundle(agent).Count > 0)];
        return [.. Enumerable.Range(0, instance.Agents.Count).Select(agent =>
        {
            var worst = new Grievance(agent, agent, Standing.Content, 0);
            foreach (int other in holders)
            {
                PairView view = audit.View(agent, other);
                if (view.Theirs.Sign > 0 && StandingOf(view) is not Standing.Content and var standing)
                {
                    double size = (view.Envy / instance.Total(agent)).ToDouble();
                    worst = (standing, size).CompareTo((worst.Standing, worst.Size)) > 0 ? new(agent, other, standing, size) : worst;
                }
            }

            return worst;
        })];
    }

    public static EnvyMap Of(Audit audit, Grievance[] grievances)
    {
        int[] people =
        [
            .. grievances.OrderByDescending(grievance => (grievance.Standing, grievance.Size))
                .SelectMany(grievance => new[] { grievance.Agent, grievance.Other })
                .Distinct()
                .Take(MostPeople)
                .Order(),
        ];
        return new(people, [.. people.Select(agent => people.Select(other => LookOf(audit.View(agent, other), agent == other)).ToArray())]);
    }

    private static Standing StandingOf(PairView view) =>
        view.Envy.Sign <= 0 ? Standing.Content : view.EnvyBeyondOneItem.Sign <= 0 ? Standing.WithinOne : Standing.BeyondOne;

    private static Look LookOf(PairView view, bool isOwn) => new(
        (isOwn ? view.Own : view.Theirs * view.EntitlementRatio).ToString(),
        (view.TheirsWithoutBest * view.EntitlementRatio).ToString(),
        view.BestItem,
        StandingOf(view));

    public sealed record Look(string Worth, string WithoutBest, int? BestItem, Standing Standing);

    /// <summary>The size, a rough part of the agent's total, only orders the map.</summary>
    public readonly record struct Grievance(int Agent, int Other, Standing Standing, double Size);
}
