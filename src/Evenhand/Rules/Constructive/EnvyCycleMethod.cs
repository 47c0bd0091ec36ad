using Evenhand.Solver.Search.Construction;

namespace Evenhand.Rules.Constructive;

/// <summary>
/// Envy-cycle elimination (Lipton, Markakis, Mossel and Saberi, 2004). The source leaves open who gets which item: here the unenvied
/// agent holding fewest, the first listed among equals, picks her best. An agent who values nothing that is left drops out,
/// and her envy, which can no longer grow, stops counting.
/// </summary>
internal sealed class EnvyCycleMethod : Method
{
    public override string Summary => "Someone whom nobody envies picks next; people who envy each other in a circle swap shares.";

    public override string Guarantee => "EF1.";

    public override ConstraintKinds Supports => ConstraintKinds.None;

    public override bool FavoursTheFirst(Instance instance) => true;

    public override FairnessProperty? Promise(Instance instance) => FairnessProperty.Ef1;

    public override Outcome Run(Job job)
    {
        Instance instance = job.Instance;
        var graph = new EnvyGraph(instance);

        // Bundles change hands, so this records only which items are gone.
        var picked = new Holdings(instance);
        var wishes = new WishList?[instance.AgentCount];
        while (graph.HasPlayers)
        {
            if (graph.UnenviedPlayer() is >= 0 and int agent)
            {
                int item = (wishes[agent] ??= new(picked, agent)).Best;
                picked.Give(agent, item);
                graph.Add(agent, item);
            }
            else
            {
                graph.RotateCycle();
            }
        }

        var holdings = new Holdings(instance);
        for (int agent = 0; agent < instance.AgentCount; agent++)
        {
            foreach (int item in graph.ItemsOf(agent))
            {
                holdings.Give(agent, item);
            }
        }

        return Outcome.Constructed(Completion.Finish(holdings));
    }
}
