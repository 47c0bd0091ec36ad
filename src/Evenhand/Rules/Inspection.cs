using Evenhand.Results;
using Evenhand.Rules.Optimizing;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules;

/// <summary>
/// The last step of every rule: holds the method's answer to the audit, so that a fault in a search can never be reported as fair or
/// optimal.
/// </summary>
internal static class Inspection
{
    public static Division Conclude(Rule rule, Job job, Outcome outcome)
    {
        Instance instance = job.Lineup.Listed;
        MaxWelfareResult optimum = job.FindMaxWelfare();
        List<Note> notes = ResultNotes.On(instance, optimum);
        outcome = optimum.Impossibility is { } cause
            ? Outcome.Failed(new Diagnosis(instance, job.Settings).WhyNothingIsPossible(cause.Kind), isProved: true)
            : outcome.AsListed(job.Lineup);
        Audit? audit = outcome.Bundles is null
            ? null
            : Audit.Of(new(instance, outcome.Bundles, outcome.Money) { IsLotteryOutcome = outcome.Chances is not null });
        bool keepsConstraints = audit is null || (audit.Violations.Count == 0 && !optimum.IsShort(audit.Allocation));
        Rational? maxWelfare = optimum.WelfareBeside(audit?.Allocation, audit?.Welfare);
        if (!keepsConstraints && !rule.Searches && WhyPickingFellShort(rule, instance, optimum) is { } shortfall)
        {
            outcome = Outcome.Failed(shortfall);
            audit = null;
        }
        else if (audit is not null)
        {
            Require(rule, keepsConstraints, "breaks a constraint");
            HoldToItsClaims(rule, outcome, audit, job.Promise, maxWelfare);
            if (outcome.Cause is null && job.Promise is null && !rule.Searches)
            {
                notes.Add(NoteWording.LostGuarantee(rule.Id, audit.Ef1.Witness?.Text));
            }

            notes.AddRange(ResultNotes.On(audit));
            if (outcome.Cause is null && ResultNotes.OnTheDraw(rule, job, outcome, audit) is { } draw)
            {
                notes.Add(draw);
            }
        }

        Changes? changes = job.Options.Previous is { } previous && audit is not null ? new(previous, audit.Allocation) : null;
        Require(rule, outcome.Cause is not null || !(changes?.Dropped.Count > job.Options.MaxChanges), "makes more changes than allowed");
        Division? alternative = outcome.Alternative is { } other ? Conclude(Rule.LeastEnvy, job, other) : null;
        Require(rule, !(alternative?.Audit?.GreatestEnvy >= audit?.GreatestEnvy), "comes with an alternative that has no less envy");
        return new(rule, instance, outcome, audit, maxWelfare)
        {
            Notes = notes.AsReadOnly(),
            Elapsed = job.Elapsed,
            Changes = changes,
            Alternative = alternative,
            Options = job.Options,
            Seed = rule.UsesSeed(job.Options) ? job.Options.SeedInUse : null,
            Statistics = job.Settings.Log.ToStatistics(),
        };
    }

    /// <summary>
    /// Null where there is no excuse: picking meets any constraints that can be met, unless a flow could not express them.
    /// </summary>
    private static Cause? WhyPickingFellShort(Rule rule, Instance instance, MaxWelfareResult optimum) =>
        (instance.Constraints.Kinds & (ConstraintKinds.ItemConflicts | ConstraintKinds.Groups)) is not 0 and var obstacles
            ? Causes.PickingBlocked(rule.Id, obstacles)
            : optimum.CountIsProved ? null : Causes.PickingUndecided(rule.Id);

    private static void HoldToItsClaims(Rule rule, Outcome outcome, Audit audit, FairnessProperty? promise, Rational? maxWelfare)
    {
        if (promise is { } property)
        {
            bool holds = audit.Verdicts[(int)property].Holds;
            Require(rule, holds || outcome.Cause is not null, $"is not {property}");
            Require(rule, !holds || outcome.Status != DivisionStatus.Infeasible, "has the property that was ruled out");
        }

        Require(rule, !(audit.WelfareLessPenalty > outcome.UpperBound) && !(audit.Welfare > maxWelfare), "exceeds its own bound");
        bool meetsUpperBound = outcome.UpperBound is null || outcome.UpperBound == audit.WelfareLessPenalty;
        Require(rule, outcome.Status != DivisionStatus.Optimal || meetsUpperBound, "falls short of the optimum claimed");
        Require(rule, !(audit.GreatestEnvy < outcome.GreatestEnvyBound), "has less envy than was ruled out");
        Require(
            rule,
            outcome.Status != DivisionStatus.Optimal || !(audit.GreatestEnvy > outcome.GreatestEnvyBound),
            "has more envy than claimed");
        IEnumerable<int> agents = Enumerable.Range(0, audit.Allocation.Instance.AgentCount);
        Require(rule, outcome.MinValue is null || agents.Min(audit.ValueOf) >= outcome.MinValue, "is below its floor");
        Rational? priceBound = rule.PriceBoundFor(audit.Allocation.Instance);
        Require(rule, !(maxWelfare > audit.Welfare * priceBound), "has a price above the proved bound");
    }

    private static void Require(Rule rule, bool holds, string fault)
    {
        if (!holds)
        {
            throw new InvalidOperationException(
                $"The allocation from {rule.Id} {fault}. This is a fault in Evenhand; please report it with the instance.");
        }
    }
}
