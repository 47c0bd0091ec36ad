using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>What the constraints allow with fairness ignored. Every result is measured against it.</summary>
/// <param name="Impossibility">Why the constraints cannot be met, if that is proved.</param>
/// <param name="Required">How many copies an allocation must hand out, at least; 0 if no allocation was found.</param>
/// <param name="CountIsProved">Whether no allocation hands out more.</param>
/// <param name="Welfare">The highest welfare; null unless it and the count are both proved.</param>
internal sealed record MaxWelfareResult(Cause? Impossibility, long Required, bool CountIsProved, Rational? Welfare)
{
    public static MaxWelfareResult Of(PresolveResult presolved) => new(
        presolved.Impossibility,
        presolved.Model.Required,
        presolved.CountIsProved,
        presolved.IsSettled ? presolved.Scale.Worth(presolved.Ceiling) : null);

    /// <summary>For those who need no more of a presolve than this. Without constraints it takes one pass over the stated values.</summary>
    public static MaxWelfareResult Find(Instance instance, SearchSettings settings) =>
        instance.HasNegativeValues || instance.Constraints.Uses(~(ConstraintKinds.Entitlements | ConstraintKinds.Partial))
            ? Of(MaxWelfareSearch.Finish(MaxWelfareSearch.Prepare(new(instance, null), settings, shareOfTime: 1), null, settings).Presolved)
            : new(null, instance.Constraints.Handout == Handout.Partial ? 0 : instance.ItemCount, true, EachItemToItsKeenest(instance));

    public bool IsShort(Allocation allocation) => allocation.MustBeFull && allocation.Copies < Required;

    /// <summary>The highest welfare, unless the allocation is excused from handing out as much and is worth more for it.</summary>
    public Rational? WelfareBeside(Allocation? allocation, Rational? welfare) =>
        allocation is { MustBeFull: false } && allocation.Copies < Required && welfare > Welfare ? null : Welfare;

    private static Rational EachItemToItsKeenest(Instance instance)
    {
        var scale = CommonScale.OfValues(instance);
        long[] utility = new long[instance.AgentCount];
        var keenest = new (int Agent, long Value)[instance.ItemCount];
        for (int agent = 0; agent < utility.Length; agent++)
        {
            foreach ((int item, long value) in instance.Row(agent))
            {
                (int holder, long held) = keenest[item];
                if (held == 0 || scale.Exceeds(agent, value, holder, held))
                {
                    utility[holder] -= held;
                    utility[agent] += value;
                    keenest[item] = (agent, value);
                }
            }
        }

        return scale.Worth(scale.Sum(utility));
    }
}
