namespace Evenhand;

/// <summary>Who envies whom as bundles grow and change hands. The players are the agents who value an item not yet added.</summary>
internal sealed class EnvyGraph
{
    private readonly Instance instance;
    private readonly Bundle[] bundleOf;
    private readonly long[] unitsLeft;
    private readonly List<int> players;

    public EnvyGraph(Instance instance)
    {
        this.instance = instance;
        unitsLeft = [.. Enumerable.Range(0, instance.AgentCount).Select(instance.TotalUnits)];
        bundleOf = Array.ConvertAll(unitsLeft, _ => new Bundle());
        players = [.. Enumerable.Range(0, instance.AgentCount).Where(agent => unitsLeft[agent] > 0)];
    }

    public bool HasPlayers => players.Count > 0;

    public List<int> ItemsOf(int agent) => bundleOf[agent].Items;

    /// <summary>Of the players whom no player envies, the first of those holding fewest; -1 if all are envied.</summary>
    public int UnenviedPlayer()
    {
        int found = -1;
        foreach (int agent in players)
        {
            if (bundleOf[agent].Enviers == 0 && (found < 0 || ItemsOf(agent).Count < ItemsOf(found).Count))
            {
                found = agent;
            }
        }

        return found;
    }

    /// <summary>Adds an item to the bundle of an unenvied player.</summary>
    public void Add(int holder, int item)
    {
        Bundle bundle = bundleOf[holder];
        long[] worth = bundle.Worth ??= new long[instance.AgentCount];
        bundle.Items.Add(item);
        CountEnvyOf(holder, -1);
        foreach (int agent in players)
        {
            long value = instance.Units(agent)[item];
            worth[agent] += value;
            unitsLeft[agent] -= value;
            bundle.Enviers += Envies(agent, holder) ? 1 : 0;
        }

        CountEnvyOf(holder, 1);
        for (int place = players.Count - 1; place >= 0; place--)
        {
            if (unitsLeft[players[place]] == 0)
            {
                CountEnvyOf(players[place], -1);
                players.RemoveAt(place);
            }
        }
    }

    /// <summary>When every player is envied, following first enviers must lead to a cycle. Each agent on it takes the bundle she envies.</summary>
    public void RotateCycle()
    {
        List<int> trail = [];
        HashSet<int> seen = [];
        int envied = players[0];
        while (seen.Add(envied))
        {
            trail.Add(envied);
            envied = players.Find(agent => Envies(agent, envied));
        }

        List<int> cycle = trail[trail.IndexOf(envied)..];
        cycle.ForEach(agent => CountEnvyOf(agent, -1));
        Bundle passed = bundleOf[cycle[^1]];
        foreach (int agent in cycle)
        {
            (bundleOf[agent], passed) = (passed, bundleOf[agent]);
        }

        cycle.ForEach(agent => CountEnvyOf(agent, 1));
    }

    private bool Envies(int agent, int other) => bundleOf[other].WorthTo(agent) > bundleOf[agent].WorthTo(agent);

    private void CountEnvyOf(int agent, int change)
    {
        foreach (int other in players)
        {
            bundleOf[other].Enviers += Envies(agent, other) ? change : 0;
        }
    }

    private sealed class Bundle
    {
        public List<int> Items { get; } = [];

        /// <summary>To each player, in her units. Null while the bundle is empty, as most stay when agents outnumber items.</summary>
        public long[]? Worth { get; set; }

        public int Enviers { get; set; }

        public long WorthTo(int agent) => Worth?[agent] ?? 0;
    }
}
