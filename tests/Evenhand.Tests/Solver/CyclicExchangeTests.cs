using Evenhand.Instances;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Local;
using Evenhand.Solver.Search.Scheduling;
using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Solver;

public class CyclicExchangeTests
{
    private const ConstraintKinds AllButMoneyAndFloors =
        RandomInstances.AnyConstraint | ConstraintKinds.Pins | ConstraintKinds.MinCopies | ConstraintKinds.Groups;

    [Theory]
    [InlineData(Signs.Goods)]
    [InlineData(Signs.Chores)]
    [InlineData(Signs.Mixed)]
    public void ASurveyFindsEnvyExactlyWhereTheDefinitionDoes(Signs signs) =>
        Seeded.ForEach(150, random => RandomInstances.Small(random, AllButMoneyAndFloors, signs), (instance, random) =>
    {
        FairnessProperty property = random.GetItems([FairnessProperty.Ef1, FairnessProperty.Efx, FairnessProperty.EnvyFree], 1)[0];
        var model = new SparseModel(instance, property);
        foreach (int[] masks in new BruteForce(instance).Feasible.OrderBy(_ => random.Next()).Take(20))
        {
            int[] items = Arithmetic.Indexes(instance.ItemCount);
            int[][] bundles = Array.ConvertAll(masks, mask => Array.FindAll(items, item => (mask >> item & 1) == 1));
            var current = new MutableSolution(model, Solution.FromItems(model, bundles));
            var levels = new EnvyLevels(current);

            levels.Survey(NoDeadline);

            // With entitlements a need is a rounded fraction.
            double shortfall = Arithmetic.Indexes(model.Agents).Max(agent => levels.Need[agent] - current.Utility[agent]);
            double rounding = 1e-12 * (1 + Arithmetic.Indexes(model.Agents).Max(agent => Math.Abs((double)current.Utility[agent])));
            bool holds = Audit.Of(Allocation.Create(instance, bundles)).Verdicts[(int)property].Holds;
            Assert.True(holds ? shortfall <= rounding : shortfall > -rounding && (shortfall > 0 || rounding > 1e-6));
        }
    });

    [Theory]
    [InlineData(Signs.Goods)]
    [InlineData(Signs.Chores)]
    [InlineData(Signs.Mixed)]
    public void ItRemovesTheEnvyOfTheHighestWelfareUnderAMaximumLoad(Signs signs)
    {
        (int envious, int mended) = (0, 0);
        Instance Crowd(Random random)
        {
            const ConstraintKinds Loads = ConstraintKinds.MaxItems | ConstraintKinds.MinItems | ConstraintKinds.Entitlements;
            ConstraintKinds kinds = RandomInstances.MixOfEveryKind(random, AllButMoneyAndFloors & ~Loads);
            return RandomInstances.NotNormalized(random, 30, random.Next(60, 90), kinds, signs).With(
                builder => Array.ForEach(Arithmetic.Indexes(30), agent => builder.SetMaxItems(agent, 4)));
        }

        Seeded.ForEach(40, Crowd, (instance, random) =>
        {
            SearchSpace space =
                MaxWelfareSearch.Prepare(new(instance, FairnessProperty.Ef1), new(NoDeadline, 0, 1) { WorkLimit = 200_000 }, 1);
            SparseModel model = space.Model;
            if (space.HighestWelfare is not { } start || FeasibilityChecker.IsFair(model, start) || !CyclicExchangeSearch.Fits(model))
            {
                return;
            }

            var incumbent = new Incumbent(model, new WelfareGoal(model, space.Scale, space.Presolved.Ceiling) { StopsAtFirst = true });
            new CyclicExchangeSearch(model, space.Scale.Rate, start, space.FirstDuals.Value, 1).Run(incumbent, 10_000_000, NoDeadline);

            envious++;
            if (incumbent.Best is { } best)
            {
                Audit audit = Audit.Of(Allocation.Create(instance, model.Items.Deal(best.Bundles)));
                Assert.Empty(audit.Violations);
                Assert.True(audit.Ef1.Holds);
                mended++;
            }
        });

        Assert.True(envious >= 10 && 2 * mended > envious, $"It mended {mended} of {envious}.");
    }

    [Fact]
    public void ManyStudentsGetMoreFromTheSearchThanFromRepeatedMatching()
    {
        var random = new Random(1);
        int[] appeal = [.. Enumerable.Range(0, 40).Select(_ => random.Next(20, 120))];
        Instance courses = Instance.Create([.. Enumerable.Range(0, 520).Select(
            _ => appeal.Select(most => (Rational)(random.Next(3) == 0 ? random.Next(most) : 0)).ToArray())]).With(builder =>
        {
            Array.ForEach(Arithmetic.Indexes(520), student => builder.SetMaxItems(student, 3));
            Array.ForEach(Arithmetic.Indexes(40), course => builder.SetCopies(course, 42));
        });
        var settings = new SearchSettings(NoDeadline, 0, 1) { WorkLimit = 150_000_000 };
        SearchSpace space = MaxWelfareSearch.Prepare(new(courses, FairnessProperty.Ef1), settings, 1);

        SearchResult result = SearchLoop.Run(space.Model, space.Welfare(), [space.Construct()], settings, space);

        Audit audit = Audit.Of(Allocation.Create(courses, space.Model.Items.Deal(result.Best!.Bundles)));
        Assert.True(audit.Ef1.Holds);
        Assert.True(audit.Welfare > Rule.Rmm.Run(courses).Welfare);
    }
}
