using Evenhand.Instances;

namespace Evenhand;

/// <summary>How an allocation differs from a previous one. Each list is in the order of the agents, and then of the items.</summary>
public sealed class Changes
{
    internal Changes(Allocation previous, Allocation current)
    {
        Constraints constraints = current.Instance.Constraints;
        (int Agent, int Item)[] gone = PairsOnlyIn(previous, current);
        Dropped = Array.FindAll(gone, pair => !constraints.HasConflict(pair.Agent, pair.Item)).AsReadOnly();
        Barred = Array.FindAll(gone, pair => constraints.HasConflict(pair.Agent, pair.Item)).AsReadOnly();
        Added = PairsOnlyIn(current, previous).AsReadOnly();
    }

    /// <summary>The pairs that could have stayed and did not. These are the changes that are counted.</summary>
    public IReadOnlyList<(int Agent, int Item)> Dropped { get; }

    /// <summary>The pairs that had to go because they are now conflicts.</summary>
    public IReadOnlyList<(int Agent, int Item)> Barred { get; }

    /// <summary>The pairs that are new.</summary>
    public IReadOnlyList<(int Agent, int Item)> Added { get; }

    /// <summary>Each agent's previous items with which she has no conflict.</summary>
    internal static int[][] StillPossible(Allocation previous, Instance instance) => Array.ConvertAll(
        Arithmetic.Indexes(instance.AgentCount),
        agent => previous.Items(agent).Distinct().Where(item => !instance.Constraints.HasConflict(agent, item)).ToArray());

    internal static (int Agent, int Item)[] PairsOnlyIn(Allocation one, Allocation other) =>
    [
        .. Enumerable.Range(0, one.Instance.AgentCount)
            .SelectMany(agent => one.Items(agent).Except(other.Items(agent)).Select(item => (agent, item))),
    ];
}
