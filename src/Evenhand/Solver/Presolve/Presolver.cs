using System.Numerics;
using Evenhand.Results;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Presolve;

/// <summary>Finds out what counting and a flow can tell about a model. It never searches.</summary>
internal static class Presolver
{
    public static PresolveResult Run(SparseModel model, CommonScale scale, Deadline deadline)
    {
        var result = new PresolveResult(model, scale);
        if (Infeasibility.AtAGlance(model.Instance) is { } obvious)
        {
            return result with { Impossibility = obvious };
        }

        result = result with { Flow = MinCostFlow.Solve(model, result.Scale, deadline) };
        if (result.Flow?.Solution is not { } flow)
        {
            return result;
        }

        if (Infeasibility.ShownBy(model, flow) is { } shown)
        {
            return result with { Impossibility = Blame(model, scale, deadline) ?? shown };
        }

        return FeasibilityChecker.KeepsConstraints(model, flow)
            ? FixCount(result, flow) with { MaxWelfareSolution = flow, CountIsProved = true, IsSettled = true }
            : result;
    }

    /// <summary>Requires as many copies as this solution hands out, unless the handout is partial.</summary>
    public static PresolveResult FixCount(PresolveResult result, Solution fullest)
    {
        SparseModel model = result.Model with { Required = result.Model.IsPartial ? 0 : fullest.Copies };
        Solution? flow = result.Flow?.Solution is { } solved && HasTheCount(model, solved) ? solved : null;
        BigInteger ceiling = flow is null ? EachCopyToItsKeenest(model, result.Scale) : result.Scale.Sum(flow.Utility);
        return result with { Model = model, FlowBoundsWelfare = flow is not null, Ceiling = ceiling };
    }

    /// <summary>The result for the same model with other penalties or a higher count, both of which the flow can follow.</summary>
    public static PresolveResult Restrict(PresolveResult result, SparseModel model, Deadline deadline)
    {
        // A penalty leads only if the flow uses up its budget: otherwise a solution could trade some of it for what comes after.
        List<Penalty> leading = [.. model.Penalties];
        MinCostFlow? flow = MinCostFlow.Solve(model, result.Scale, deadline, leading);
        while (flow?.Solution is { } solved && leading.Find(penalty => penalty.Of(model, solved) < penalty.Budget) is { } slack)
        {
            leading.Remove(slack);
            flow = MinCostFlow.Solve(model, result.Scale, deadline, leading);
        }

        Solution? optimum = flow is not null && HasTheCount(model, flow.Solution) ? flow.Solution : null;
        Penalty? open = leading.Find(penalty => penalty.Budget is null);
        Solution? richest = open is null ? optimum : null;
        return result with
        {
            Model = model,
            Flow = flow,
            FlowBoundsWelfare = richest is not null,
            MaxWelfareSolution = flow is not null && FeasibilityChecker.KeepsConstraints(model, flow.Solution) ? flow.Solution : null,
            Ceiling = richest is null ? result.Ceiling : BigInteger.Min(result.Ceiling, result.Scale.Sum(richest.Utility)),
            LeastPenalty = optimum is null ? 0 : open?.Of(model, optimum) ?? 0,
        };
    }

    /// <summary>Clashes, groups and limits are to blame only if a flow without them would not fall short. Null if there are none.</summary>
    private static Cause? Blame(SparseModel model, CommonScale scale, Deadline deadline)
    {
        Constraints constraints = model.Instance.Constraints;
        if (!constraints.Uses(ConstraintKinds.ItemConflicts | ConstraintKinds.Groups | ConstraintKinds.Limits))
        {
            return null;
        }

        const ConstraintKinds Beyond = ConstraintKinds.ItemConflicts | ConstraintKinds.Groups | ConstraintKinds.Limits;
        var without = new SparseModel(model.Instance, null, leftOut: Beyond);
        return MinCostFlow.Solve(without, scale, deadline)?.Solution is { } flow
            ? Infeasibility.ShownBy(without, flow) ?? Causes.Unexplained(model.Instance)
            : null;
    }

    // The flow puts the count first, so it says nothing about solutions that hand out fewer copies than it does.
    private static bool HasTheCount(SparseModel model, Solution flow) =>
        (model.IsPartial && model.Required == 0) || flow.Copies == model.Required;

    private static BigInteger EachCopyToItsKeenest(SparseModel model, CommonScale scale)
    {
        BigInteger total = 0;
        for (int type = 0; type < model.Types; type++)
        {
            BigInteger? keenest = model.EverythingGoes && model.AgentsOf[type].Length == model.Agents ? null : 0;
            foreach (int agent in model.AgentsOf[type])
            {
                BigInteger worth = scale.CommonUnits[agent] * model.Values[agent][type];
                keenest = BigInteger.Max(keenest ?? worth, worth);
            }

            total += (keenest ?? 0) * model.Supply[type];
        }

        return total;
    }
}
