select test.give_second_factor('carl'), test.give_second_factor('sam');
