using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Solver;

/// <summary>Classes whose projects take four to six students, or close. The optima are those that HiGHS proves.</summary>
public class OptionalItemTests
{
    [Fact]
    public void AClassIsProvedInFewNodes()
    {
        Division division = Rule.MaxWelfare.Run(Class(150, 48));

        Assert.Equal((DivisionStatus.Optimal, 402), (division.Status, division.Welfare));
        Assert.InRange(division.Statistics.Nodes, 0, 500);
    }

    [Fact]
    public void ALargerClassIsProvedWithEveryonePlaced()
    {
        Division division = Rule.MaxWelfare.Run(Class(400, 120));
        Assert.Equal((DivisionStatus.Optimal, 1069), (division.Status, division.Welfare));
        Assert.All(division.Allocation!.Loads(), load => Assert.Equal(1, load));
    }

    /// <summary>Three choices each, with the first projects the most popular.</summary>
    private static Instance Class(int students, int projects)
    {
        var random = new Random(1);
        var builder = new InstanceBuilder(
            Enumerable.Range(0, students).Select(student => $"S{student}"), Enumerable.Range(0, projects).Select(project => $"P{project}"));
        for (int student = 0; student < students; student++)
        {
            builder.SetMaxItems(student, 1);
            IEnumerable<int> draws = Enumerable.Range(0, 100).Select(_ => random.Next(1 + random.Next(projects)));
            foreach ((int place, int project) in draws.Distinct().Take(3).Index())
            {
                builder.SetValue(student, project, 3 - place);
            }
        }

        for (int project = 0; project < projects; project++)
        {
            builder.SetCopies(project, 6).SetMinCopies(project, 4).SetOptional(project, true);
        }

        return builder.Build();
    }
}
