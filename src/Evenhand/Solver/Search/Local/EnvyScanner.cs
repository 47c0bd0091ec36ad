using Evenhand.Instances;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// Measures the forbidden envy around a few agents, in time that depends on who likes what and not on how many agents there are.
/// </summary>
internal sealed class EnvyScanner(MutableSolution current)
{
    private const int WorkOfAScan = 30;
    private const int WorkOfAHolding = 8;

    private readonly SparseModel model = current.Model;
    private readonly BundleScan scan = new(current.Model);

    /// <summary>The pairs found since this was last cleared.</summary>
    public List<ForbiddenEnvy> Found { get; } = [];

    /// <summary>The effort spent, in roughly nanoseconds.</summary>
    public long Work { get; set; }

    /// <summary>Finds every failing pair that has one of these agents on either side, once each.</summary>
    public void FindAround(List<int> agents)
    {
        Found.Clear();
        foreach (int agent in agents)
        {
            FindEnvyOf(agent);
        }

        Found.RemoveAll(violation => violation.Other != violation.Agent && agents.Contains(violation.Other));
        foreach (int agent in agents)
        {
            FindEnvyTowards(agent);
        }
    }

    public void FindEnvyOf(int agent)
    {
        if (model.Floors?[agent] > current.Utility[agent])
        {
            Found.Add(new(agent, agent, (double)(model.Floors[agent] - current.Utility[agent]) / Math.Max(1, model.Largest[agent])));
        }

        if (!model.EnvyBinds)
        {
            Work += WorkOfAScan;
            return;
        }

        SparseRow values = model.Values[agent];
        scan.Begin(everyone: model.Envy.MindsEveryBundle(current.Utility[agent]));
        foreach (int type in model.TypesOf[agent])
        {
            long value = values[type];
            foreach (int holder in current.Holders(type))
            {
                scan.Add(holder, value, model.Items.Size[type] == 1 ? 1 : current.Count(holder, type));
            }

            Work += WorkOfAHolding * current.Holders(type).Length;
        }

        long ownRelief = OwnRelief(agent);
        foreach (int other in scan.Parties)
        {
            Judge(agent, ownRelief, other, other);
        }

        Work += WorkOfAScan + (model.Envy.MindsEveryBundle(current.Utility[agent]) ? WorkOfAHolding * model.Agents : 0);
    }

    private void FindEnvyTowards(int other)
    {
        Work += WorkOfAScan;
        if (!model.EnvyBinds)
        {
            return;
        }

        scan.Begin();
        foreach ((int type, int count) in current.Bundle(other))
        {
            foreach (int admirer in model.AgentsOf[type])
            {
                scan.Add(admirer, model.Values[admirer][type], count);
            }

            Work += WorkOfAHolding * model.AgentsOf[type].Length;
        }

        // Someone below 0, or behind on head starts, can envy a bundle in which she values nothing.
        for (int agent = 0; (model.HasNegatives || model.Envy.Starts is not null) && agent < model.Agents; agent++, Work++)
        {
            if (model.Envy.MindsEveryBundle(current.Utility[agent]))
            {
                scan.Add(agent, 0, 0);
                Work += WorkOfAHolding * current.Load[agent];
            }
        }

        foreach (int agent in scan.Parties)
        {
            Judge(agent, OwnRelief(agent), other, agent);
        }
    }

    private long OwnRelief(int agent) =>
        model.Incidence.HasChores[agent] ? model.Envy.OwnRelief(model.Values[agent], current.Bundle(agent)) : 0;

    private void Judge(int agent, long ownRelief, int other, int party)
    {
        SeenBundle seen = scan.Counted(party, agent, current.Bundle(other));
        if (agent != other && model.Envy.Excess(agent, current.Utility[agent], ownRelief, other, seen) is > 0 and double excess)
        {
            Found.Add(new(agent, other, excess / Math.Max(1, model.Largest[agent])));
        }
    }
}
