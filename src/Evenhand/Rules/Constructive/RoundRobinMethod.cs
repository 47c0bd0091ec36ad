using Evenhand.Solver.Search.Construction;

namespace Evenhand.Rules.Constructive;

/// <summary>
/// Agents take turns picking their best remaining item; the first listed among equals.
/// With negative values it is double round-robin.
/// </summary>
internal sealed class RoundRobinMethod : Method
{
    public override string Summary => "People take turns picking their best remaining item. "
        + "With one good each and a drawn order, nobody gains by misreporting.";

    public override string Guarantee =>
        "EF1 with no constraints, chores too; for goods also with conflicts and entitlements, or with maximum loads alone.";

    public override bool TakesNegatives => true;

    public override ConstraintKinds Supports =>
        (BasicConstraints | ConstraintKinds.Pins | ConstraintKinds.Groups) & ~PickingGuarantee.NeedsSearch;

    public override bool FavoursTheFirst(Instance instance) => !instance.HasNegativeValues;

    public override FairnessProperty? Promise(Instance instance) => PickingGuarantee.For(instance);

    public override Outcome Run(Job job)
    {
        // Someone who values nothing that is left would take what a later agent wants, who could then gain by hiding what she wants.
        bool mayPass = job.Options.Order == TurnOrder.Drawn && job.Instance.Constraints.AllowsOneItemEach;
        return Outcome.Constructed(TurnTaking.Allocate(job.Instance, mayPass));
    }
}
