using Evenhand.Results;
using Evenhand.Solver.Search.Construction;

namespace Evenhand.Rules.Constructive;

/// <summary>
/// Repeated maximum matching (Kyropoulou and Voudouris, arXiv 2508.09869), for any values and any number of agents.
/// Under constraints a round matches each agent to an item that she can still take, and an item to as many agents as it has copies left.
/// </summary>
internal sealed class RmmMethod : Method
{
    public override string Summary => "In each round everyone gets one more item, matched so that the round's total value is highest.";

    public override string Guarantee => "EF1 with no constraints, with conflicts alone, or with maximum loads alone.";

    public override ConstraintKinds Supports =>
        (BasicConstraints | ConstraintKinds.Groups) & ~(PickingGuarantee.NeedsSearch | ConstraintKinds.Entitlements | ConstraintKinds.Pins);

    public override FairnessProperty? Promise(Instance instance) => PickingGuarantee.For(instance);

    public override Outcome Run(Job job) => RepeatedMatching.Allocate(job.Instance, job.Deadline) is { } bundles
        ? Outcome.Constructed(bundles)
        : Outcome.Failed(Causes.MatchingsUnfinished());
}
