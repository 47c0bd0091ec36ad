using System.Text.Json;
using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

public class JsonInputTests
{
    [Theory]
    [InlineData(
        """{"valuations": {"Ann": {"desk": 7, "lamp": "3/2"}, "Raj": {"rug": 0.1, "desk": null}}}""",
        "desk|lamp|rug; Ann: 7 3/2 0; Raj: 0 0 1/10")]
    [InlineData("\uFEFF// ours\n{\"valuations\": [[1, 2e1,], /* Raj */ [3, 4]],}", "1|2; 1: 1 20; 2: 3 4")]
    [InlineData("[[1, 2], [3, 4]]", "1|2; 1: 1 2; 2: 3 4")]
    [InlineData("""{"valuations": {"Raj": {"b": 1}}, "items": ["a", "b"], "agents": ["Ann", "Raj"]}""", "a|b; Ann: 0 0; Raj: 0 1")]
    [InlineData("""{"valuations": {"Ann": ["yes", "conflict"]}, "agent_conflicts": {"Ann": [1]}}""", "1|2; Ann: x x")]
    [InlineData("""{"price": "6/5", "instance": {"valuations": [[1]]}}""", "1; 1: 1")]
    [InlineData("""{"valuations": [[3, 1], [5, 5]], "normalize": true}""", "1|2; 1: 75 25; 2: 50 50")]
    [InlineData("""{"valuations": {"Ann": {}}}""", "; Ann: ")]
    [InlineData("```json\n[[1, 2]]\n```\n", "1|2; 1: 1 2")]
    public void EachFormOfValuationsReads(string text, string expected) => Assert.Equal(expected, Read(text).Values());

    [Fact]
    public void AFigureIsOneNumberAMapOrAList() => Assert.Equal(
        "1..2*1 1..*1; 3[big<=1] 4; All",
        Input.Constraints(Read("""
            {"valuations": [[1, 2], [3, 4]], "agent_minimums": 1, "agent_capacities": {"1": 2, "2": null}, "item_capacities": [3, 4],
             "category_capacities": 1, "item_categories": {"1": "big"}, "handout": "all"}
            """).Instance));

    [Theory]
    [InlineData("""{"valuations": [[1]], "agent_capacites": 1}""", "did you mean 'agent_capacities'?")]
    [InlineData("""{"valuations": [[1]], "copies": 1}""", "did you mean 'item_capacities'?")]
    [InlineData("""{"Valuation": [[1]]}""", "did you mean 'valuations'?")]
    [InlineData("""{"format": 4, "novel": 1}""", "update Evenhand")]
    [InlineData("""{"format": 1, "allocation": {}}""", "a result, not an instance")]
    [InlineData("""{"valuations": [[1]], "valuations": [[2]]}""", "twice")]
    [InlineData("""{"valuations": {"Ann": {"a": 1, "a": 2}}}""", "twice")]
    [InlineData("""{"valuations": {"Ann": {"a": 1}, "Ann": {"a": 2}}}""", "two agents")]
    [InlineData("""{"valuations": [[1, 2], [3]]}""", "1 value for 2 items")]
    [InlineData("""{"valuations": [[1]], "agents": ["a", "b"]}""", "2 names")]
    [InlineData("""{"valuations": [[1e30]]}""", "too large")]
    [InlineData("""{"valuations": [[[1]]]}""", "not a number")]
    [InlineData("""{"valuations": []}""", "nobody")]
    [InlineData("""{"valuations": {"Ann": {"desk": 1}}, "item_capacities": {"dsek": 2}}""", "did you mean 'desk'?")]
    [InlineData(
        """{"valuations": [[1]], "item_categories": {"1": "large"}, "category_capacities": {"lagre": 1}}""",
        "did you mean 'large'?")]
    [InlineData("""{"valuations": [[1]], "item_capacities": 1.5}""", "whole number")]
    [InlineData("""{"valuations": [[1]], "agent_entitlements": 0}""", "above 0")]
    [InlineData("""{"valuations": [[1]]} 5""", "not valid JSON")]
    [InlineData("""{"valuations": [[1]""", "ends too early")]
    public void AFaultIsNamed(string text, string cause) => Assert.Contains(cause, Fault(text).Cause);

    [Fact]
    public void AFaultHasItsLineAndColumn()
    {
        InputException fault = Fault("{\"valuations\":\n  {\"Zoë\": {\"desk\": 7e30}}}");

        Assert.Equal((2, 20, "Zoë", "desk"), (fault.Row, fault.Column, fault.Agent, fault.Item));
        Assert.StartsWith("test, line 3, column 2: this is not valid JSON", Fault("{\"valuations\":\n[[1\n 2]]}").Message);
    }

    [Fact]
    public void AnInstanceCanBePartOfALargerDocument()
    {
        using var request = JsonDocument.Parse("""{"rule": "nash", "instance": {"valuations": [[1, 2]]}}""");

        Assert.Equal("1|2; 1: 1 2", InstanceReader.ReadJson(request.RootElement.GetProperty("instance"), "request").Values());
        Assert.Contains(
            "must be a list",
            Assert.Throws<InputException>(() => InstanceReader.ReadJson(JsonElement.Parse("[1, 2]"), "request")).Cause);
        Assert.Throws<InputException>(() => InstanceReader.ReadJson(request.RootElement.GetProperty("rule"), "request"));
    }
}
