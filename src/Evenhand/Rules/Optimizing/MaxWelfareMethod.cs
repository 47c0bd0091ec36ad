using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules.Optimizing;

/// <summary>The highest welfare with fairness ignored, which the presolve of every rule finds anyway.</summary>
internal sealed class MaxWelfareMethod : SearchMethod
{
    public override string Summary => "Gives the highest total value, whoever that leaves out.";

    public override string Guarantee => "The highest welfare, proved. It promises no fairness.";

    public override ConstraintKinds Supports => base.Supports | ConstraintKinds.Wishes;

    protected override double ShareForTheUnfairOptimum => 1;

    public override FairnessProperty? Promise(Instance instance) => null;

    protected override Aim Pursue(Job job, SearchSpace space) =>
        space is { Presolved.IsSettled: true, Model: { Floors: null, Penalties: [], HasWishes: false } }
            ? new(new(space.HighestWelfare, true, double.NegativeInfinity), space.Scale.Worth(space.Presolved.Ceiling), null)
            : MaximizeWelfare(job, space, job.Settings);
}
