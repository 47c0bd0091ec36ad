using System.Diagnostics;
using Google.OrTools.LinearSolver;
using MipSolver = Google.OrTools.LinearSolver.Solver;

namespace Evenhand.Benchmarks.Baselines;

/// <summary>
/// The integer program of an instance of goods with limits, as an organiser's script would give it to a general solver: it is solved,
/// a row is added for each envy beyond one item, and it is solved again.
/// </summary>
internal sealed class LazyEnvyProgram
{
    private readonly MipSolver solver;
    private readonly Instance instance;
    private readonly Constraints constraints;
    private readonly Variable?[][] holds;
    private readonly Variable?[] open;
    private readonly int[] agents;
    private readonly int[] items;

    private LazyEnvyProgram(MipSolver solver, Instance instance, long copies)
    {
        (this.solver, this.instance, constraints) = (solver, instance, instance.Constraints);
        (agents, items) = ([.. Enumerable.Range(0, instance.Agents.Count)], [.. Enumerable.Range(0, instance.Items.Count)]);
        holds = Array.ConvertAll(agents, agent =>
            Array.ConvertAll(items, item => constraints.HasConflict(agent, item) ? null : solver.MakeBoolVar("")));
        open = Array.ConvertAll(items, item => constraints.IsOptional(item) ? solver.MakeBoolVar("") : null);
        solver.Objective().SetMaximization();
        foreach (int agent in agents)
        {
            Add(constraints.MinItems(agent), constraints.MaxItems(agent), items.Select(item => (holds[agent][item], 1.0)));
            Array.ForEach(items, item => SetGain(holds[agent][item], instance.Value(agent, item).ToDouble()));
            foreach (ItemGroup group in constraints.Groups)
            {
                Add(null, group.Limit, group.Items.Select(item => (holds[agent][item], 1.0)));
            }
        }

        foreach (int item in items)
        {
            IEnumerable<(Variable?, double)> holders = agents.Select(agent => (holds[agent][item], 1.0));
            Add(open[item] is null ? constraints.MinCopies(item) : 0, null, holders.Append((open[item], -constraints.MinCopies(item))));
            Add(null, open[item] is null ? constraints.Copies(item) : 0, holders.Append((open[item], -constraints.Copies(item))));
        }

        Add(copies, null, holds.SelectMany(row => row).Select(pair => (pair, 1.0)));
        foreach (Limit limit in constraints.Limits)
        {
            AddLimit(limit);
        }
    }

    /// <summary>
    /// The best division that it found and that is fair, if asked, and whether it proved it. It is told how many copies go out.
    /// </summary>
    public static (Audit? Found, bool IsProved, double Seconds) Solve(
        string solverName, Instance instance, long copies, bool isFair, double seconds)
    {
        const ConstraintKinds Unstated = ConstraintKinds.Categories | ConstraintKinds.ItemConflicts | ConstraintKinds.Pins
            | ConstraintKinds.MinValues | ConstraintKinds.Money | ConstraintKinds.HeadStarts;
        if ((instance.Constraints.Kinds & Unstated) != 0 || instance.HasNegativeValues)
        {
            throw new BenchmarkException("The rival's program takes goods with loads, copies, conflicts, groups and limits only.");
        }

        var clock = Stopwatch.StartNew();
        using MipSolver solver = MipSolver.CreateSolver(solverName) ?? throw new BenchmarkException($"OR-Tools has no {solverName} here.");
        var program = new LazyEnvyProgram(solver, instance, copies);
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.SetSolverSpecificParametersAsString(solverName == "HIGHS" ? "mip_rel_gap=0" : "num_workers:8");
        while (clock.Elapsed.TotalSeconds < seconds)
        {
            solver.SetTimeLimit((long)Math.Max(1, 1000 * (seconds - clock.Elapsed.TotalSeconds)));
            MipSolver.ResultStatus status = solver.Solve(parameters);
            if (status is not (MipSolver.ResultStatus.OPTIMAL or MipSolver.ResultStatus.FEASIBLE))
            {
                break;
            }

            Audit audit = program.Read();
            if (!isFair || audit.Ef1.Holds)
            {
                return (audit, status == MipSolver.ResultStatus.OPTIMAL, clock.Elapsed.TotalSeconds);
            }

            program.ForbidEnvy(audit);
        }

        return (null, false, clock.Elapsed.TotalSeconds);
    }

    private Audit Read() => Audit.Of(Allocation.Create(
        instance, agents.Select(agent => items.Where(item => holds[agent][item]?.SolutionValue() > 0.5).ToArray())));

    private void AddLimit(Limit limit)
    {
        int[] who = [.. limit.Agents?.Keys ?? agents];
        int[] what = [.. limit.Items?.Keys ?? items];
        foreach (int subject in limit.Each == LimitScope.EachAgent ? who : limit.Each == LimitScope.EachItem ? what : [0])
        {
            IEnumerable<(Variable?, double)> terms =
                from agent in limit.Each == LimitScope.EachAgent ? [subject] : who
                from item in limit.Each == LimitScope.EachItem ? [subject] : what
                select (holds[agent][item], ((limit.Agents?[agent] ?? 1) * (limit.Items?[item] ?? 1)).ToDouble());
            Variable? missed = limit.Cost is null ? null : solver.MakeNumVar(0, 1e6, "");
            SetGain(missed, -limit.Cost.GetValueOrDefault().ToDouble());
            if ((limit.MaxOfEach?.ContainsKey(subject) == true ? limit.MaxOfEach[subject] : limit.Max) is { } most)
            {
                Add(null, most.ToDouble(), terms.Append((missed, -1)));
            }

            if ((limit.MinOfEach?.ContainsKey(subject) == true ? limit.MinOfEach[subject] : limit.Min) is { } least)
            {
                Variable? excuse = limit.Each == LimitScope.EachItem ? open[subject] : null;
                Add(excuse is null ? least.ToDouble() : 0, null, terms.Append((missed, 1)).Append((excuse, -least.ToDouble())));
            }
        }
    }

    /// <summary>With the other's goods cut down to the best that she now holds, the envy is at most that one.</summary>
    private void ForbidEnvy(Audit audit)
    {
        foreach (int agent in agents)
        {
            foreach (int other in audit.ClosestRivals(agent, agents.Length).TakeWhile(other => !audit.View(agent, other).IsFair))
            {
                double Value(int item) => instance.Value(agent, item).ToDouble();
                double best = audit.Allocation.Bundle(other).Max(Value);
                double ratio = audit.View(agent, other).EntitlementRatio.ToDouble();

                // She counts one good more than she could hold, and no more.
                IEnumerable<int> counted = constraints.MaxItems(agent) is int most && !(most + 1 >= constraints.MaxItems(other))
                    ? audit.Allocation.Bundle(other).OrderByDescending(Value).Take(most + 1)
                    : items;
                Add(
                    null,
                    best * ratio,
                    counted.Select(item => (holds[other][item], Math.Min(best, Value(item)) * ratio))
                        .Concat(items.Select(item => (holds[agent][item], -Value(item)))));
            }
        }
    }

    private void SetGain(Variable? variable, double gain)
    {
        if (variable is not null && gain != 0)
        {
            solver.Objective().SetCoefficient(variable, gain);
        }
    }

    private void Add(double? least, double? most, IEnumerable<(Variable? Variable, double Factor)> terms)
    {
        Constraint row = solver.MakeConstraint(least ?? double.NegativeInfinity, most ?? double.PositiveInfinity);
        foreach ((Variable? variable, double factor) in terms.Where(term => term.Variable is not null && term.Factor != 0))
        {
            row.SetCoefficient(variable, factor);
        }
    }
}
