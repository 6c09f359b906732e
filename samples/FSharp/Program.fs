open WeibullGen

let toResult (outcome: Outcome<'T>) = outcome.Match(Ok, Error)

let seals = LifeData.FromTimes([ 17.9; 28.9; 33.0; 41.5 ], [ 50.0; 50.0 ])

match seals |> WeibullFit.MaximumLikelihood |> toResult with
| Ok fit ->
    let model = fit.Distribution
    printfn "Survival: %A" ([ 10.0; 20.0; 40.0 ] |> List.map model.Survival)
    printfn "Shape: %O" (fit.ShapeBounds(BoundOptions.Default.WithMethod(BoundMethod.Likelihood).WithConfidence 0.9))
| Error error -> printfn "%O" error

// F# does not run source generators, so Fan comes from the C# project in ../Models.
printfn "Fan B10: %.2f hours" QuickStart.Fan.B10
