namespace Evenhand;

/// <summary>Finds whose bundles an agent could envy at all. Among thousands of reviewers those are few, and the rest need no look.</summary>
internal static class ValuedBundles
{
    private const int FewAgents = 64;

    /// <summary>The other agents, in ascending order, leaving out only some who hold nothing that she values.</summary>
    public static List<int> Of(Allocation allocation, int agent)
    {
        Instance instance = allocation.Instance;
        bool[] listed = new bool[instance.AgentCount];
        long[] values = instance.Units(agent);
        for (int item = 0; item < values.Length && listed.Length > FewAgents; item++)
        {
            if (values[item] > 0)
            {
                foreach (int holder in allocation.HoldersOf(item))
                {
                    listed[holder] = true;
                }
            }
        }

        List<int> others = [];
        for (int other = 0; other < listed.Length; other++)
        {
            if ((listed[other] || listed.Length <= FewAgents) && other != agent)
            {
                others.Add(other);
            }
        }

        return others;
    }
}
