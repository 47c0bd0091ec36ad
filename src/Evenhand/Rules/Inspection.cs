using Evenhand.Optimization;

namespace Evenhand;

/// <summary>The last step of every rule: holds the method's answer to the audit, so that a fault in a search can never be reported as fair or optimal.</summary>
internal static class Inspection
{
    public static Division Conclude(Rule rule, Method method, Job job, Outcome outcome)
    {
        // A rule that does not search, on an instance without constraints, needs nothing of the groundwork but the highest welfare.
        Instance instance = job.Instance;
        Groundwork? groundwork = method.Searches || !KeenestHolders.Apply(instance) ? job.Groundwork : null;
        Rational? maxWelfare = groundwork is null ? KeenestHolders.Welfare(instance) : groundwork.MaxWelfare;
        long required = groundwork?.Problem.Required ?? (instance.Constraints.Handout == Handout.Partial ? 0 : instance.ItemCount);
        List<Note> notes = Remarks.On(instance, groundwork);
        outcome = groundwork?.Impossibility is { } reason ? new(DivisionStatus.Infeasible, null) { Reason = reason } : outcome;
        Audit? audit = outcome.Bundles is null ? null : Audit.Of(new(instance, outcome.Bundles));
        bool keepsConstraints = audit is null || (audit.Violations.Count == 0 && audit.Allocation.Copies >= required);
        FairnessProperty? promise = method.Promise(instance);
        if (!keepsConstraints && !method.Searches && instance.Constraints.Uses(ConstraintKinds.ItemConflicts))
        {
            string shortfall = $"{rule.Id} does not search, and the conflicts between items left it short of what the constraints ask. Use best-ef1.";
            (outcome, audit) = (new(DivisionStatus.Unknown, null) { Reason = shortfall }, null);
        }
        else if (audit is not null)
        {
            bool succeeded = outcome.Reason is null;
            Require(rule, keepsConstraints, "breaks a constraint");
            Require(rule, !succeeded || promise is null || audit.Verdicts[(int)promise].Holds, $"is not {promise}");
            Require(rule, outcome.Status != DivisionStatus.Infeasible || promise is null || !audit.Verdicts[(int)promise].Holds, "has the property that was ruled out");
            Require(rule, !(audit.Welfare > outcome.UpperBound) && !(audit.Welfare > maxWelfare), "exceeds its own bound");
            Require(rule, outcome.Status != DivisionStatus.Optimal || outcome.UpperBound is null || outcome.UpperBound == audit.Welfare, "falls short of the optimum claimed");
            if (succeeded && promise is null && !method.Searches)
            {
                notes.Add(Remarks.LostGuarantee(rule.Id, audit));
            }
        }

        return new(rule, instance, outcome, audit, maxWelfare) { Notes = notes.AsReadOnly(), Elapsed = job.Elapsed };
    }

    private static void Require(Rule rule, bool holds, string fault)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"The allocation from {rule.Id} {fault}. This is a fault in Evenhand; please report it with the instance.");
        }
    }
}
