using Evenhand.Optimization;

namespace Evenhand;

/// <summary>The highest welfare with fairness ignored, which the groundwork of every rule finds anyway.</summary>
internal sealed class MaxWelfareMethod : SearchMethod
{
    public override string Summary => "Gives the highest total value, whoever that leaves out.";

    public override string Guarantee => "The highest welfare, proved. It promises no fairness.";

    protected override double ShareForGroundwork => 1;

    public override FairnessProperty? Promise(Instance instance) => null;

    protected override Finding Find(Job job, Groundwork groundwork) =>
        new(new(groundwork.Richest, groundwork.IsSettled, double.PositiveInfinity), groundwork.Scale.Worth(groundwork.Ceiling), null);
}
