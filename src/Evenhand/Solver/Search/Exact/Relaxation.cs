using Evenhand.Instances;
using Evenhand.Results;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Linear;

namespace Evenhand.Solver.Search.Exact;

/// <summary>The linear relaxation of a problem and a goal: everything that the threads of a tree search share.</summary>
internal sealed class Relaxation
{
    private readonly double[]?[] sizesOfType;

    public Relaxation(SparseModel model, Goal goal, ReducedProblem reduced, SearchParameters parameters)
    {
        Formulation = new(model, reduced);
        Goal = goal;
        goal.Formulate(Formulation);
        Program =
            new(Formulation.Columns, Formulation.Rows, isSparse: Math.Max(reduced.Rows, Formulation.Rows.Count) > parameters.MostDenseRows);
        Knapsacks = parameters.Runs(SearchMethods.KnapsackCuts) ? [.. Formulation.ModelRows.Knapsacks()] : [];
        EnvyCuts = new(Formulation);
        sizesOfType = new double[]?[model.Types];
    }

    public Formulation Formulation { get; }

    public Goal Goal { get; }

    public LinearProgram Program { get; }

    public EnvyCuts EnvyCuts { get; }

    public KnapsackCuts[] Knapsacks { get; }

    /// <summary>By agent, what one item of the type adds to her utility column. Threads that race to make it make the same.</summary>
    public double[] SizesOf(int type) => sizesOfType[type] ??= Array.ConvertAll(
        Arithmetic.Indexes(Simd.Padded(Formulation.Model.Agents)),
        agent => agent < Formulation.Model.Agents ? Formulation.Model.Values[agent][type] * Formulation.UnitSize[agent] : 0);

    /// <summary>Applies the goal's least utilities and the model's. Returns false if one of them is out of reach.</summary>
    public bool RaiseFloors(Simplex simplex, long[] floors)
    {
        long[] ofModel = Formulation.Model.Floors ?? [];
        for (int agent = 0; agent < Math.Max(floors.Length, ofModel.Length); agent++)
        {
            long units = Math.Max(floors.Length > 0 ? floors[agent] : long.MinValue, ofModel.Length > 0 ? ofModel[agent] : long.MinValue);
            (int column, double floor) = (Formulation.Utility(agent), Formulation.UtilityAtLeast(agent, units));
            if (floor > simplex.Lower[column] && !simplex.Tighten(column, floor, double.PositiveInfinity))
            {
                return false;
            }
        }

        return true;
    }
}
