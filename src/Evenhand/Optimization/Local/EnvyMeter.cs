namespace Evenhand.Optimization;

/// <summary>Measures the forbidden envy around a few agents, in time that depends on who likes what and not on how many agents there are.</summary>
internal sealed class EnvyMeter(Ledger ledger)
{
    private readonly Problem problem = ledger.Problem;
    private readonly int[] seenIn = new int[ledger.Problem.Agents];
    private readonly long[] seenValue = new long[ledger.Problem.Agents];
    private readonly long[] seenLargest = new long[ledger.Problem.Agents];
    private readonly List<int> seen = [];
    private int scan;

    /// <summary>The pairs found since this was last cleared.</summary>
    public List<Grievance> Found { get; } = [];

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

        Found.RemoveAll(grievance => agents.Contains(grievance.Other));
        foreach (int agent in agents)
        {
            FindEnvyTowards(agent);
        }
    }

    public void FindEnvyOf(int agent)
    {
        Begin();
        long[] values = problem.Values[agent];
        foreach (int kind in problem.Fairness is null ? [] : problem.Interest.Liked[agent])
        {
            foreach (int holder in ledger.Holders(kind))
            {
                See(holder, values[kind], problem.Items.Size[kind] == 1 ? 1 : ledger.Count(holder, kind));
            }
        }

        foreach (int other in seen)
        {
            Judge(agent, other, other);
        }
    }

    public void FindEnvyTowards(int other)
    {
        Begin();
        foreach ((int kind, int count) in problem.Fairness is null ? [] : ledger.Bundle(other))
        {
            foreach (int fan in problem.Interest.Fans[kind])
            {
                See(fan, problem.Values[fan][kind], count);
            }
        }

        foreach (int agent in seen)
        {
            Judge(agent, other, agent);
        }
    }

    private void Begin()
    {
        scan++;
        seen.Clear();
        Work += 30;
    }

    private void See(int party, long value, int count)
    {
        if (seenIn[party] != scan)
        {
            (seenIn[party], seenValue[party], seenLargest[party]) = (scan, 0, 0);
            seen.Add(party);
        }

        seenValue[party] += value * count;
        seenLargest[party] = Math.Max(seenLargest[party], value);
        Work += 8;
    }

    private void Judge(int agent, int other, int party)
    {
        long own = ledger.Utility[agent];
        long atMost = seenValue[party] - (problem.Fairness == FairnessProperty.Ef1 ? seenLargest[party] : 0);
        if (agent != other
            && Referee.Excess(problem, agent, own, other, atMost) > 0
            && Referee.Excess(problem, agent, own, other, Referee.Counted(problem, agent, ledger.Bundle(other))) is > 0 and double excess)
        {
            Found.Add(new(agent, other, excess / problem.Highest(agent)));
        }
    }
}
