module WeibullGen.FSharp.Tests.ApiTests

open FsCheck.FSharp
open FsCheck.Xunit
open QuickStart
open WeibullGen
open WeibullGen.Systems
open WeibullGen.Testing
open Xunit

let toResult (outcome: Outcome<'T>) = outcome.Match(Ok, Error)

let times = [ 17.9; 28.9; 33.0; 41.5 ]

[<Fact>]
let ``evaluation methods pipe`` () =
    let model = Weibull(shape = 1.0, scale = 10.0)
    Assert.Equal<float list>([ 1.0; exp -1.0 ], [ 0.0; 10.0 ] |> List.map model.Survival)
    Assert.Equal(0.25, 0.25 |> model.Quantile |> model.Cdf, 14)

[<Fact>]
let ``an outcome becomes a Result`` () =
    let fit lives = lives |> LifeData.FromTimes |> WeibullFit.MaximumLikelihood |> toResult
    Assert.Equal(Ok 4L, fit times |> Result.map _.Data.Failures)
    Assert.Equal(Error DataErrorKind.AllTied, fit [ 5.0; 5.0 ] |> Result.mapError _.Kind)

[<Fact>]
let ``fits compare by value`` () =
    let fit lives = WeibullFit.MaximumLikelihood(LifeData.FromTimes(lives, [ 50.0 ]))
    Assert.True((fit times = fit (List.map id times)))
    Assert.True(fit times <> fit (20.0 :: times))

[<Fact>]
let ``options are set with methods`` () =
    let fit = WeibullFit.MaximumLikelihood(LifeData.FromTimes times, FitOptions.Default.WithFixedShape 1.0)
    Assert.Equal(List.average times, fit.Map(_.Distribution.Scale).Value, 10)

[<Fact>]
let ``observations and tables come from lists`` () =
    let rows = [ Observation.Failure 3.0; Observation.Suspension(9.0, 4L); Observation.IntervalCensored(1.0, 2.0) ]
    let data = LifeData.From rows
    let table = [ 2.0, 0.8; 15.0, 0.25 ] |> List.map SurvivalPoint |> SurvivalTable.From
    Assert.Equal(6L, data.Units)
    Assert.Equal(0.9065320902, (WeibullFit.Anchored table).Value.Distribution.Shape, 9)

[<Fact>]
let ``generated models come from a C# project`` () =
    Assert.Equal(3137.24, Fan.B10, 2)
    let survival = [ 20.0 ] |> List.map NewBusiness.Survival
    Assert.Equal<float list>([ 0.1654058312 ], survival |> List.map (fun s -> System.Math.Round(s, 10)))
    LifeLaws.Check Fan.Distribution

[<Property(Replay = "(1,3)")>]
let ``the laws are FsCheck properties`` () = Prop.forAll (LifeArbitraries.Weibulls()) LifeLaws.All

[<Fact>]
let ``a regression takes records through selectors`` () =
    let runs = [ 1.0, 200.0; 1.0, 800.0; 2.0, 50.0; 2.0, 200.0 ]

    let data =
        RegressionData.From(runs, fun (_, hours) -> Observation.Failure hours).WithNumber("volts", CovariateLaw.Power, fst)

    let fit = WeibullFit.Regression(data, LifeModel.Lognormal).Value
    Assert.Equal(25.0, (Conditions.Of("volts", 4.0) |> fit.At).Quantile 0.5, 8)

[<Fact>]
let ``blocks multiply and nest`` () =
    let pump = Part.Fixed("Pump", 0.1)
    let skid = Block.Series(Part.Fixed("Motor", 0.2), Block.Parallel(2 * pump))
    Assert.Equal(0.8 * 0.99, (SystemLife.Of skid).Value.Distribution.Survival 0.0, 12)
